package dev.forecheck.quarkus.internal.sql;

import dev.forecheck.validation.internal.rules.EntityKey.RuleKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.MariaDBDialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.sql.ast.spi.ParameterMarkerStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Builds the one SQL statement that compares a rule's keys with the stored rows and with each other.
 *
 * <p>Each row of its result has the number of a key and an outcome. An outcome of zero or more is the number of the
 * first key that equals this one. The negative outcomes are constants of this class.
 */
public final class MatchStatement {
    /**
     * This outcome means that a stored row has the key. For {@code @Replaces}, the row's id follows from the result
     * column {@link #ID_POSITION} on.
     */
    public static final int STORED = -1;
    /**
     * This outcome means that the key contains a null, so that its unique index treats it as different from any other
     * key.
     */
    public static final int DISTINCT_NULL = -2;
    /** This outcome means that the key's row does not meet the rule's condition. */
    public static final int CONDITION_FALSE = -3;
    /** This outcome means that a null in the key's row leaves the rule's condition undecided. */
    public static final int CONDITION_NULL = -4;
    /**
     * This outcome means that the statement assumed a wrong type for a column. The result row has the column's index in
     * place of a key's number, and the real type as its third value.
     */
    public static final int TYPE_MISMATCH = -5;

    /** This value takes the place of a key's number in a result row whose outcome holds for all keys. */
    public static final int EVERY_KEY = -1;

    public static final int ID_POSITION = 4;

    private static final String ROWS = "forecheck_rows";
    private static final String KEYS = "forecheck_keys";

    private final EntityRows rows;
    private final KeyComparison comparison;
    private final KeyValues keys;
    private final SqlKeyTable table;
    private final SqlParameters parameters;
    private final @Nullable DatabaseCatalog catalog;
    private final @Nullable IndexSearch search;
    private final String sql;

    /**
     * Builds the statement for one batch of keys.
     *
     * @param visible the SQL of {@link EntityRows#visibleRows}, which has the given parameters
     * @param jdbc null on PostgreSQL, and without JDBC
     * @param knownTypes the column types that earlier statements have reported as {@link #TYPE_MISMATCH}
     */
    public MatchStatement(
            EntityRows rows,
            String visible,
            List<Object> visibleParameters,
            KeyComparison comparison,
            KeyValues keys,
            @Nullable JdbcCatalog jdbc,
            Map<Integer, String> knownTypes) {
        this.rows = rows;
        this.comparison = comparison;
        this.keys = keys;
        Dialect dialect = rows.factory().getJdbcServices().getDialect();
        boolean postgres = dialect instanceof PostgreSQLDialect;
        this.parameters = new SqlParameters(
                rows.factory().getServiceRegistry().requireService(ParameterMarkerStrategy.class), visibleParameters);
        this.table = postgres
                ? new ArrayKeyTable(keys, Map.copyOf(knownTypes), parameters)
                : new UnionKeyTable(
                        keys,
                        rows.columns(),
                        dialect,
                        jdbc != null && (dialect instanceof H2Dialect || dialect instanceof MariaDBDialect),
                        parameters);
        DatabaseCatalog available =
                table instanceof ArrayKeyTable arrays ? new PostgresCatalog(rows.columns(), keys, arrays) : jdbc;
        this.catalog = comparison.kind() == RuleKind.UNIQUE && isIndexable() ? available : null;
        this.search = table instanceof ArrayKeyTable arrays && isPlainKey() ? new IndexSearch(arrays) : null;
        this.sql = "with " + ROWS + " as (" + visible + "), "
                + SqlKeyTable.TYPES_TABLE + " as (" + rows.emptyTableSql() + "), "
                + KEYS + " as (" + keysAsInserted() + ") "
                + String.join(" union all ", outcomeQueries(!visible.equals(rows.allRowsSql())));
    }

    public SqlParameters.BoundStatement statement() {
        return parameters.statement(sql);
    }

    /** Returns whether all of the key's columns are in one table, so that an index can cover them. */
    private boolean isIndexable() {
        List<SqlColumn> key = columns(comparison.keyIndexes());
        return key.stream()
                .allMatch(column -> column.table() != null
                        && column.table().equals(key.get(0).table()));
    }

    private List<String> outcomeQueries(boolean hidesRows) {
        List<String> queries = new ArrayList<>(
                List.of(comparison.kind() == RuleKind.REPLACES ? selectStoredIds() : selectStored(ROWS)));
        if (catalog != null && hidesRows) {
            queries.add(selectStored("(" + rows.allRowsSql() + ")") + " where "
                    + catalog.indexUsesOnly(
                            columns(comparison.keyIndexes()),
                            columns(IntStream.range(0, keys.width())
                                    .filter(column -> comparison.idIndexes().noneMatch(id -> id == column)))));
        }
        if (keys.compareWithEachOther() && keys.rows().size() > 1) {
            queries.add(selectDuplicates());
        }
        String distinctNulls = nullsAreDistinct();
        if (distinctNulls != null) {
            queries.add(selectOutcome("n", DISTINCT_NULL, "null") + " from " + KEYS + " where ("
                    + nullable().mapToObj(column -> "c" + column + " is null").collect(Collectors.joining(" or "))
                    + ") and " + distinctNulls);
        }
        if (rows.canTestCandidates()) {
            String condition = rows.conditionOnCandidates();
            queries.add(selectOutcome(
                            "n",
                            "case when not " + condition + " then " + CONDITION_FALSE + " else " + CONDITION_NULL
                                    + " end",
                            "null")
                    + " from " + KEYS + " k where case when " + condition + " then 1 else 0 end = 0");
        }
        for (SqlKeyTable.TypeCheck check : table.typeChecks()) {
            queries.add(selectOutcome(check.column(), TYPE_MISMATCH, check.sql()) + " where " + check.sql() + " <> "
                    + "cast(" + parameters.add(check.assumed()) + " as text)");
        }
        return queries;
    }

    private String selectStored(String source) {
        String numbers = search != null
                ? search.selectStoredKeys(KEYS, source, expectedRows())
                : "(select n from " + KEYS + " k where exists (select 1 from " + source + " r where "
                        + sameKeyCondition() + otherRowCondition() + "))";
        return selectOutcome("n", STORED, "null") + " from " + numbers + " held";
    }

    /**
     * Returns the SQL for the number of rows to expect if all keys exist, or null if counting is not worthwhile. Ids
     * under {@code @Exists} mostly do exist, and counting their rows is cheaper than numbering them, unless there is
     * only one.
     */
    private @Nullable String expectedRows() {
        boolean isId = comparison.idColumns() == 1
                && rows.columns().get(0).equals(rows.columns().get(1));
        return comparison.kind() == RuleKind.EXISTS && isId && keys.rows().size() > 1
                ? "cast(" + parameters.add(keys.rows().size()) + " as integer)"
                : null;
    }

    /** Returns whether the keys can be searched for in an index exactly as they are sent. */
    private boolean isPlainKey() {
        return comparison.indexed()
                && !comparison.ignoreCase()
                && rows.columns().get(0).table() != null
                && asInserted(0).equals("c0")
                && !keys.hasNull(0)
                && keys.sample(comparison.keyColumns()) == null;
    }

    private String selectStoredIds() {
        return "select n, " + STORED + ", null, "
                + comparison.idIndexes().mapToObj(column -> "r.c" + column).collect(Collectors.joining(", ")) + " from "
                + KEYS
                + " k join " + ROWS + " r on " + sameKeyCondition();
    }

    /**
     * Returns the SQL that finds keys which duplicate an earlier key. Its window function sorts the keys, so it runs
     * only if a cheaper grouping has found a duplicate.
     */
    private String selectDuplicates() {
        String key = comparison
                .keyIndexes()
                .mapToObj(column -> compared("c" + column, column))
                .collect(Collectors.joining(", "));
        String values = search == null ? KEYS : search.values();
        return selectOutcome("n", "earliest", "null") + " from (select n, min(n) over (partition by " + key
                + ") earliest from " + KEYS + ") w where earliest <> n and exists (select 1 from " + values
                + " group by "
                + key + " having count(*) > 1)";
    }

    private String selectOutcome(Object number, Object outcome, String text) {
        return "select " + number + ", " + outcome + ", " + text
                + ", null".repeat(comparison.kind() == RuleKind.REPLACES ? comparison.idColumns() : 0);
    }

    /**
     * Returns the SQL condition that a stored row has a key, in which null equals null. The null test is added only for
     * columns that have nulls, since it can prevent the use of an index.
     */
    private String sameKeyCondition() {
        return comparison
                .keyIndexes()
                .mapToObj(column -> {
                    String equal =
                            compared(table.storedColumn(column), column) + " = " + compared("k.c" + column, column);
                    String bothNull = "r.c" + column + " is null and k.c" + column + " is null";
                    if (!keys.hasNull(column)) {
                        return equal;
                    }
                    return keys.sample(column) == null ? bothNull : "(" + equal + " or " + bothNull + ")";
                })
                .collect(Collectors.joining(" and "));
    }

    private String compared(String value, int column) {
        return column == 0 && comparison.ignoreCase() ? "lower(" + value + ")" : value;
    }

    private String otherRowCondition() {
        int first = comparison.keyColumns();
        return keys.sample(first) == null
                ? ""
                : comparison
                        .idIndexes()
                        .mapToObj(column -> " or " + table.storedColumn(column) + " <> k.c" + column)
                        .collect(Collectors.joining("", " and (k.c" + first + " is null", ")"));
    }

    private @Nullable String nullsAreDistinct() {
        List<SqlColumn> nullable = columns(nullable());
        return catalog == null || nullable.isEmpty()
                ? null
                : catalog.nullsAreDistinct(columns(comparison.keyIndexes()), nullable);
    }

    private IntStream nullable() {
        return comparison.keyIndexes().filter(keys::hasNull);
    }

    private String keysAsInserted() {
        return IntStream.range(0, keys.width())
                .mapToObj(column -> asInserted(column) + " c" + column)
                .collect(Collectors.joining(", ", "select n, ", " from (" + table.select() + ") sent"));
    }

    /** Writes the SQL that changes a key as an insert would: by the column's write expression, and by its rounding. */
    private String asInserted(int index) {
        SqlColumn column = rows.columns().get(index);
        String value = column.writeExpression().replace("?", "c" + index);
        return catalog == null || index >= comparison.keyColumns() || keys.sample(index) == null
                ? value
                : catalog.rounded(value, index);
    }

    private List<SqlColumn> columns(IntStream indexes) {
        return indexes.mapToObj(rows.columns()::get).toList();
    }
}
