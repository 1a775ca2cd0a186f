package dev.forecheck.quarkus.internal.sql;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.ForeignKeyDescriptor;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.query.sqm.tree.SqmStatement;
import org.hibernate.query.sqm.tree.select.SqmSelectStatement;
import org.hibernate.sql.exec.spi.JdbcSelect;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** The stored rows that one rule compares with, as SQL. It is translated once, at the start. */
public final class EntityRows {
    private static final Pattern NATIVE_FRAGMENT = Pattern.compile("(?i)\\bsql\\s*\\(");

    private final SessionFactoryImplementor factory;
    private final SqmStatement<?> hql;
    private final JdbcSelect unfiltered;
    private final String allRowsSql;
    private final List<SqlColumn> columns;
    private final @Nullable String candidateCondition;

    /**
     * Throws if Hibernate cannot translate the rule.
     *
     * @param sharing the entity, or the superclass whose subclasses keep the compared values in the same table
     * @param paths the attributes to select
     * @param where an HQL condition, or nothing
     */
    public EntityRows(
            SessionFactoryImplementor factory, Class<?> entity, Class<?> tableOwner, List<String> paths, String where) {
        this.factory = factory;
        this.hql = parse(entity, paths, where);
        LoadQueryInfluencers noFilters = new LoadQueryInfluencers(factory);
        this.unfiltered = new TranslatedSelect(hql, noFilters).visibleRows();
        TranslatedSelect whole = new TranslatedSelect(parse(tableOwner, paths, where), noFilters);
        this.allRowsSql = whole.allRows();
        this.columns = whole.columns(paths);
        // Hibernate cannot tell which columns a fragment of SQL reads.
        this.candidateCondition = NATIVE_FRAGMENT.matcher(where).find() ? null : whole.conditionOnSelection();
    }

    /** Lists the entity's attributes that an HQL condition reads. Throws if the condition is wrong. */
    public static List<String> attributesIn(String where, Class<?> entity, SessionFactoryImplementor factory) {
        SqmSelectStatement<?> parsed = parse("select 1", entity, where, factory);
        if (!parsed.getSqmParameters().isEmpty()) {
            throw new IllegalArgumentException("the condition '" + where + "' cannot have parameters");
        }
        return parsed.getQuerySpec().getRootList().get(0).getReusablePaths().stream()
                .map(path -> path.getNavigablePath().getLocalName())
                .toList();
    }

    /** Whether the rule has a condition that can be tested on a row that is not stored yet. */
    public boolean canTestCandidates() {
        return candidateCondition != null;
    }

    /** The types that the condition needs its columns to have, by column: PostgreSQL compares no enum with text. */
    public Map<Integer, String> typesInCondition() {
        Map<Integer, String> types = new HashMap<>();
        for (int index = 0; index < columns.size(); index++) {
            JdbcMapping mapping = columns.get(index).mapping();
            String type = mapping.getJavaTypeDescriptor().getJavaTypeClass().getSimpleName();
            if (SqlTypes.isEnumType(mapping.getJdbcType().getDefaultSqlTypeCode())
                    && candidateCondition != null
                    && candidateCondition.contains("::" + type)) {
                types.put(index, type.toLowerCase(Locale.ROOT));
            }
        }
        return types;
    }

    /** The condition, in parentheses, on a row {@code k} that has the {@link #columns}. */
    String conditionOnCandidates() {
        return Objects.requireNonNull(candidateCondition);
    }

    public List<SqlColumn> columns() {
        return columns;
    }

    /** The rows that a session with these filters sees. Only a filter has parameters. */
    public JdbcSelect visibleRows(LoadQueryInfluencers session) {
        return session.hasEnabledFilters() ? new TranslatedSelect(hql, session).visibleRows() : unfiltered;
    }

    /** The rows that an index sees. */
    String allRowsSql() {
        return allRowsSql;
    }

    /** An empty table that has the columns' types and collations. */
    String emptyTableSql() {
        return "select * from (" + allRowsSql + ") r where 1 = 0";
    }

    SessionFactoryImplementor factory() {
        return factory;
    }

    private SqmStatement<?> parse(Class<?> entity, List<String> paths, String where) {
        String select =
                paths.stream().map(path -> selection(entity, path)).collect(Collectors.joining(", ", "select ", ""));
        return parse(select, entity, where, factory);
    }

    private static SqmSelectStatement<?> parse(
            String select, Class<?> entity, String where, SessionFactoryImplementor factory) {
        String from = " from " + factory.getJpaMetamodel().entity(entity).getName();
        return (SqmSelectStatement<?>) factory.getQueryEngine()
                .getHqlTranslator()
                .translate(select + from + (where.isEmpty() ? "" : " where (" + where + ")"), Object[].class);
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
