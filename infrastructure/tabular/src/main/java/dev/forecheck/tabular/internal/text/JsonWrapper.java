package dev.forecheck.tabular.internal.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Header;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Locates the array of records in a JSON object that only wraps it, as in <code>{"count": 2, "items": [...]}</code>.
 *
 * @param start the place of the array's opening bracket
 * @param notes the warning that members beside the array seem to hold data, if they do
 */
record JsonWrapper(JsonLocation start, List<Fault> notes) {
    private static final int MAX_LISTED = 20;

    /**
     * Describes a member of the outer JSON object that is an array of objects, and so may hold the records, by the
     * member names of its first object.
     */
    private record Candidate(String name, JsonLocation start, List<String> members, int matches) {}

    /**
     * Reads the object at the start of a file, and returns null if it is a record rather than a wrapper. It is a record
     * if other objects follow it, or if it fits the expected columns as well as the objects in its arrays. An array
     * that is itself an expected column, such as the lines of an order, is never taken for the records.
     */
    static @Nullable JsonWrapper find(JsonParser json, Header header) throws IOException {
        List<Candidate> arrays = new ArrayList<>();
        List<String> known = new ArrayList<>();
        json.nextToken();
        int count = 0;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (++count > JsonSource.MAX_COLUMNS) {
                return null;
            }
            boolean isArray = json.nextToken() == JsonToken.START_ARRAY;
            if (header.countMatches(List.of(name)) > 0) {
                known.add(name);
                json.skipChildren();
            } else if (isArray) {
                readArray(json, name, header).ifPresent(arrays::add);
            } else {
                json.skipChildren();
            }
        }
        Candidate best = arrays.stream()
                .max(Comparator.comparingInt(Candidate::matches)
                        .thenComparing(array -> !array.members().isEmpty()))
                .orElse(null);
        if (best == null || json.nextToken() != null || isRecord(known, best, header)) {
            return null;
        }
        List<String> leftOut = Stream.concat(
                        known.stream(),
                        arrays.stream()
                                .filter(other -> !other.equals(best) && other.matches() > 0)
                                .map(Candidate::name))
                .limit(MAX_LISTED)
                .toList();
        return new JsonWrapper(
                best.start(),
                leftOut.isEmpty()
                        ? List.of()
                        : List.of(FaultBuilder.of("ambiguous.wrapper")
                                .with("member", best.name())
                                .with("others", leftOut)
                                .build()));
    }

    private static boolean isRecord(List<String> known, Candidate array, Header header) {
        List<Column> inArray = array.members().stream()
                .map(header::targetColumn)
                .filter(Objects::nonNull)
                .toList();
        return !known.isEmpty()
                && (known.size() >= array.matches()
                        || known.stream()
                                .map(header::targetColumn)
                                .filter(Objects::nonNull)
                                .anyMatch(column -> (column.required() || column.type() == Column.Type.JSON)
                                        && !inArray.contains(column)));
    }

    /** Reads an array to its end. The result is empty if it begins with anything but an object. */
    private static Optional<Candidate> readArray(JsonParser json, String name, Header header) throws IOException {
        JsonLocation start = json.currentTokenLocation();
        List<String> members = new ArrayList<>();
        JsonToken first = json.nextToken();
        if (first == JsonToken.START_OBJECT) {
            for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
                if (members.isEmpty()
                        || (members.size() < JsonSource.MAX_COLUMNS && header.countMatches(List.of(member)) > 0)) {
                    members.add(member);
                }
                json.nextToken();
                json.skipChildren();
            }
        }
        for (JsonToken token = first; token != JsonToken.END_ARRAY; token = json.nextToken()) {
            json.skipChildren();
        }
        return first == JsonToken.START_OBJECT || first == JsonToken.END_ARRAY
                ? Optional.of(new Candidate(name, start, members, header.countMatches(members)))
                : Optional.empty();
    }
}
