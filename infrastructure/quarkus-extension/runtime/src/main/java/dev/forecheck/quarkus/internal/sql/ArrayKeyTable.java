package dev.forecheck.quarkus.internal.sql;

import java.lang.reflect.Array;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sends each column's key values to PostgreSQL as one array, so that the statement is the same for any number of keys.
 *
 * <p>PostgreSQL infers the type of most arrays from the column. That fails for text and for timestamps: the driver
 * cannot write an array of citext or of an enum, and does not drop an offset in an array. For these the statement
 * assumes the usual type and reports the real one, and is sent again if they differ.
 */
final class ArrayKeyTable implements SqlKeyTable {
    private static final String WITH_ZONE = "timestamp with time zone";
    private static final String TEXT = "text";

    private final KeyValues keys;
    private final Map<Integer, String> knownTypes;
    /** This map holds the SQL expression of each column's array. A column that has only nulls is not sent. */
    private final Map<Integer, String> arrays = new LinkedHashMap<>();

    private final String numbers;

    /**
     * Adds the arrays of key values to the statement's parameters.
     *
     * @param knownTypes the real SQL type of each column for which an earlier statement assumed a wrong one
     */
    ArrayKeyTable(KeyValues keys, Map<Integer, String> knownTypes, SqlParameters parameters) {
        this.keys = keys;
        this.knownTypes = knownTypes;
        // The array of key numbers also tells the query planner how many keys there are.
        Integer[] counted = IntStream.range(0, keys.rows().size()).boxed().toArray(Integer[]::new);
        this.numbers = "cast(" + parameters.add(counted) + " as integer[])";
        for (int column = 0; column < keys.width(); column++) {
            Object sample = keys.sample(column);
            if (sample != null) {
                arrays.put(column, addArrayParameter(column, sample, parameters));
            }
        }
    }

    @Override
    public String select() {
        String selected = IntStream.range(0, keys.width())
                .mapToObj(column -> ", " + typedColumn(column) + " c" + column)
                .collect(Collectors.joining());
        String names = arrays.keySet().stream().map(column -> ", c" + column).collect(Collectors.joining());
        String sent = arrays.values().stream().map(array -> ", " + array).collect(Collectors.joining());
        return "select n" + selected + " from unnest(" + numbers + sent + ") u(n" + names + ")";
    }

    /** Returns a select of the keys' first column alone, which costs PostgreSQL less than the numbered table. */
    String selectFirst() {
        return "select " + typedColumn(0) + " c0 from (select unnest(" + arrays.get(0) + ") c0) u";
    }

    /** Returns the SQL for the values of the keys' first column, as an array of that column's own type. */
    String firstArray() {
        String array = Objects.requireNonNull(arrays.get(0));
        return keys.sample(0) instanceof String ? "cast(" + array + " as " + assumedType(0) + "[])" : array;
    }

    @Override
    public String storedColumn(int column) {
        return keys.sample(column) instanceof String ? asText("r.c" + column, column) : "r.c" + column;
    }

    @Override
    public List<TypeCheck> typeChecks() {
        List<TypeCheck> checks = new ArrayList<>();
        for (int column = 0; column < keys.width(); column++) {
            String assumed = assumedType(column);
            if (assumed != null) {
                // The coalesce reduces a domain to its base type. A cast to the domain would run its check, and fail
                // the statement for an invalid key.
                String type = "format_type(pg_typeof(coalesce(" + typedNull("c" + column) + ", null)), -1)";
                checks.add(new TypeCheck(column, assumed, "replace(" + type + ", 'character varying', 'text')"));
            }
        }
        return checks;
    }

    /** Returns whether the keys of this column are sent as timestamps with a time zone. */
    boolean hasZone(int column) {
        return WITH_ZONE.equals(assumedType(column));
    }

    private @Nullable String assumedType(int column) {
        Object sample = keys.sample(column);
        String usual = sample instanceof String ? TEXT : sample instanceof OffsetDateTime ? WITH_ZONE : null;
        return usual == null ? null : knownTypes.getOrDefault(column, usual);
    }

    /**
     * Returns the SQL for a key column with the type of the entity's column. Text is coalesced with a null of that
     * column, which gives it the column's collation.
     */
    private String typedColumn(int column) {
        String name = "c" + column;
        if (keys.sample(column) instanceof String) {
            return "coalesce(" + asText(name, column) + ", " + typedNull(asText(name, column)) + ")";
        }
        return keys.sample(column) == null ? typedNull(name) : name;
    }

    private String addArrayParameter(int column, Object sample, SqlParameters parameters) {
        if (sample instanceof OffsetDateTime && !hasZone(column)) {
            LocalDateTime[] local = keys.column(column)
                    .map(value -> value == null ? null : ((OffsetDateTime) value).toLocalDateTime())
                    .toArray(LocalDateTime[]::new);
            return "cast(" + parameters.add(local) + " as timestamp[])";
        }
        Class<?> type = sample instanceof Number ? Number.class : sample.getClass();
        String marker = parameters.add(keys.column(column).toArray(size -> (Object[]) Array.newInstance(type, size)));
        if (sample instanceof String || sample instanceof OffsetDateTime) {
            return "cast(" + marker + " as " + (sample instanceof String ? TEXT : WITH_ZONE) + "[])";
        }
        return "array_cat(array(select c" + column + " from " + TYPES_TABLE + "), " + marker + ")";
    }

    private String asText(String expression, int column) {
        return "cast(" + expression + " as " + assumedType(column) + ")";
    }

    private static String typedNull(String expression) {
        return "(select " + expression + " from " + TYPES_TABLE + ")";
    }
}
