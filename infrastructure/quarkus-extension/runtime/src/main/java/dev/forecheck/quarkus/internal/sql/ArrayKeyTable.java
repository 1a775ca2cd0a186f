package dev.forecheck.quarkus.internal.sql;

import java.lang.reflect.Array;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sends each column's values to PostgreSQL as one array, so that any number of keys is the same statement.
 *
 * <p>PostgreSQL infers the type of most arrays from the column. That fails for text and for timestamps: the driver
 * cannot write an array of citext or of an enum, and does not drop an offset in an array. For these the statement
 * assumes the usual type and reports the real one, and is sent again if they differ.
 *
 * @param knownTypes the real types that earlier statements have reported, by column
 */
record ArrayKeyTable(KeyValues keys, Map<Integer, String> knownTypes) implements KeyTable {
    private static final String WITH_ZONE = "timestamp with time zone";
    private static final String TEXT = "text";

    @Override
    public String select(Parameters parameters) {
        List<String> selected = new ArrayList<>(List.of("n"));
        List<String> names = new ArrayList<>(List.of("n"));
        // This array also tells the planner how many keys there are.
        Integer[] numbers = IntStream.range(0, keys.rows().size()).boxed().toArray(Integer[]::new);
        List<String> arrays = new ArrayList<>(List.of("cast(" + parameters.add(numbers) + " as integer[])"));
        for (int column = 0; column < keys.width(); column++) {
            String name = "c" + column;
            Object sample = keys.sample(column);
            if (sample == null) {
                selected.add(typedNull(name) + " " + name);
                continue;
            }
            names.add(name);
            arrays.add(array(column, sample, parameters));
            // The null lends the column's collation.
            selected.add(
                    sample instanceof String
                            ? "coalesce(" + asText(name, column) + ", " + typedNull(asText(name, column)) + ") " + name
                            : name);
        }
        return "select " + String.join(", ", selected) + " from unnest(" + String.join(", ", arrays) + ") u("
                + String.join(", ", names) + ")";
    }

    @Override
    public String stored(int column) {
        return keys.sample(column) instanceof String ? asText("r.c" + column, column) : "r.c" + column;
    }

    @Override
    public List<TypeCheck> typeChecks() {
        List<TypeCheck> checks = new ArrayList<>();
        for (int column = 0; column < keys.width(); column++) {
            String assumed = assumedType(column);
            if (assumed != null) {
                // A domain loses its name in the coalesce. Its check would fail the statement for a wrong key.
                String type = "format_type(pg_typeof(coalesce(" + typedNull("c" + column) + ", null)), -1)";
                checks.add(new TypeCheck(column, assumed, "replace(" + type + ", 'character varying', 'text')"));
            }
        }
        return checks;
    }

    /** Whether the keys of this column arrive as timestamps with a time zone. */
    boolean hasZone(int column) {
        return WITH_ZONE.equals(assumedType(column));
    }

    private @Nullable String assumedType(int column) {
        Object sample = keys.sample(column);
        String usual = sample instanceof String ? TEXT : sample instanceof OffsetDateTime ? WITH_ZONE : null;
        return usual == null ? null : knownTypes.getOrDefault(column, usual);
    }

    private String array(int column, Object sample, Parameters parameters) {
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
        return "array_cat(array(select c" + column + " from " + TYPES + "), " + marker + ")";
    }

    private String asText(String expression, int column) {
        return "cast(" + expression + " as " + assumedType(column) + ")";
    }

    private static String typedNull(String expression) {
        return "(select " + expression + " from " + TYPES + ")";
    }
}
