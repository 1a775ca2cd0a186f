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

/**
 * Holds the SQL that selects the stored rows with which one rule compares its keys. It is translated from HQL once, at
 * startup.
 */
public final class EntityRows {
    private static final Pattern NATIVE_FRAGMENT = Pattern.compile("(?i)\\bsql\\s*\\(");

    private final SessionFactoryImplementor factory;
    private final SqmStatement<?> hql;
    private final JdbcSelect unfiltered;
    private final String allRowsSql;
    private final List<SqlColumn> columns;
    private final @Nullable String candidateCondition;

    /**
     * Translates the select of a rule's rows to SQL, and throws if Hibernate cannot.
     *
     * @param tableOwner the entity, or the superclass whose subclasses keep the compared values in the same table
     * @param paths the attributes to select
     * @param where an HQL condition, or the empty string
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
        // A condition with native SQL is not tested on candidate rows, because Hibernate cannot tell which columns it
        // reads.
        this.candidateCondition = NATIVE_FRAGMENT.matcher(where).find() ? null : whole.conditionOnSelection();
    }

    /** Lists the entity's attributes that an HQL condition reads, and throws if the condition is invalid. */
    public static List<String> attributesIn(String where, Class<?> entity, SessionFactoryImplementor factory) {
        SqmSelectStatement<?> parsed = parse("select 1", entity, where, factory);
        if (!parsed.getSqmParameters().isEmpty()) {
            throw new IllegalArgumentException("the condition '" + where + "' cannot have parameters");
        }
        return parsed.getQuerySpec().getRootList().get(0).getReusablePaths().stream()
                .map(path -> path.getNavigablePath().getLocalName())
                .toList();
    }

    /** Returns whether the rule has a condition that can be tested on a row that is not stored yet. */
    public boolean canTestCandidates() {
        return candidateCondition != null;
    }

    /**
     * Returns the SQL types that the rule's condition needs its enum columns to have, by column index. PostgreSQL does
     * not compare an enum with text.
     */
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

    /** Returns the rule's condition as parenthesised SQL on a row {@code k} that has the {@link #columns}. */
    String conditionOnCandidates() {
        return Objects.requireNonNull(candidateCondition);
    }

    public List<SqlColumn> columns() {
        return columns;
    }

    /** Returns the select of the rows that a session with these filters sees. Only filters add parameters to it. */
    public JdbcSelect visibleRows(LoadQueryInfluencers session) {
        return session.hasEnabledFilters() ? new TranslatedSelect(hql, session).visibleRows() : unfiltered;
    }

    /** Returns the SQL for the rows that a unique index covers, including those that Hibernate hides. */
    String allRowsSql() {
        return allRowsSql;
    }

    /** Returns the SQL for an empty table that has the types and collations of the selected columns. */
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

    /**
     * Returns the HQL that selects an attribute. An association's id is read from the foreign key, because Hibernate
     * would otherwise join a target that can be soft-deleted.
     */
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
