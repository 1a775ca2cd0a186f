package dev.forecheck.quarkus.internal.sql;

import java.util.List;
import java.util.stream.Collectors;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.query.sqm.tree.SqmStatement;
import org.hibernate.sql.exec.spi.JdbcSelect;

/** The stored rows that one rule compares with, as SQL. It is translated once, at the start. */
public final class EntityRows {
    private final SessionFactoryImplementor factory;
    private final SqmStatement<?> hql;
    private final JdbcSelect unfiltered;
    private final String all;
    private final List<SqlColumn> columns;

    /**
     * Throws if Hibernate cannot translate the rule.
     *
     * @param sharing the entity, or the superclass whose subclasses keep the compared values in the same table
     * @param paths the attributes to select
     */
    public EntityRows(SessionFactoryImplementor factory, Class<?> entity, Class<?> sharing, List<String> paths) {
        this.factory = factory;
        this.hql = parse(entity, paths);
        LoadQueryInfluencers noFilters = new LoadQueryInfluencers(factory);
        this.unfiltered = new TranslatedSelect(hql, noFilters).visibleRows();
        TranslatedSelect whole = new TranslatedSelect(parse(sharing, paths), noFilters);
        this.all = whole.allRows();
        this.columns = whole.columns(paths);
    }

    public List<SqlColumn> columns() {
        return columns;
    }

    /** The rows that a session with these filters sees. Only a filter has parameters. */
    public JdbcSelect visible(LoadQueryInfluencers session) {
        return session.hasEnabledFilters() ? new TranslatedSelect(hql, session).visibleRows() : unfiltered;
    }

    /** The rows that an index sees. */
    String all() {
        return all;
    }

    SessionFactoryImplementor factory() {
        return factory;
    }

    private SqmStatement<?> parse(Class<?> entity, List<String> paths) {
        String select =
                paths.stream().map(path -> selection(entity, path)).collect(Collectors.joining(", ", "select ", ""));
        return factory.getQueryEngine()
                .getHqlTranslator()
                .translate(
                        select + " from "
                                + factory.getJpaMetamodel().entity(entity).getName(),
                        Object[].class);
    }

    /** Reads an association's id from the foreign key. Hibernate would join a target that can be soft-deleted. */
    private String selection(Class<?> entity, String path) {
        int dot = path.lastIndexOf('.');
        if (dot > 0
                && factory.getMappingMetamodel().getEntityDescriptor(entity).findByPath(path.substring(0, dot))
                        instanceof ToOneAttributeMapping association
                && association.getSideNature() == ForeignKeyDescriptor.Nature.KEY
                && association.isReferenceToPrimaryKey()
                && path.substring(dot + 1)
                        .equals(association
                                .getEntityMappingType()
                                .getIdentifierMapping()
                                .getAttributeName())) {
            return "fk(this." + path.substring(0, dot) + ")";
        }
        return "this." + path;
    }
}
