package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Holds the result of reading a whole file in a test. Each row is shown as its values joined by vertical bars, with the
 * key of a fault in place of a value that could not be read.
 */
record Sample(
        List<String> rows,
        List<List<JsonNode>> values,
        List<Integer> numbers,
        Map<String, String> detected,
        List<String> ignored,
        List<Fault> notes) {
    static final Limits LIMITS = new Limits(5000, 5_000_000);
    static final List<Column> COLUMNS = List.of(
            new Column("code", Column.Type.TEXT, true),
            new Column("fullName", Column.Type.TEXT, true),
            new Column("price", Column.Type.DECIMAL),
            new Column("quantity", Column.Type.WHOLE),
            new Column("born", Column.Type.DATE),
            new Column("hired", Column.Type.DATE),
            new Column("blocked", Column.Type.BOOLEAN));

    static Sample of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Sample of(byte[] file) {
        return of(file, ReadOptions.DETECT);
    }

    static Sample of(byte[] file, ReadOptions options) {
        return of(file, options, COLUMNS);
    }

    static Sample of(String text, Recipe recipe) {
        return of(text.getBytes(UTF_8), ReadOptions.DETECT, COLUMNS, recipe);
    }

    static Sample of(byte[] file, ReadOptions options, List<Column> columns) {
        return of(file, options, columns, Recipe.NONE);
    }

    static Sample of(byte[] file, ReadOptions options, List<Column> columns, Recipe recipe) {
        try {
            Path path = Files.write(Files.createTempFile("sample", null), file);
            try (Reading reading = new Reading(options, LIMITS, path.getParent())) {
                Part part = reading.add(path, columns, recipe, rows -> {});
                reading.settle();
                return of(reading, part, columns);
            } finally {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Fault refusal(String text) {
        return refusal(text.getBytes(UTF_8));
    }

    static Fault refusal(byte[] file) {
        Unreadable refused = catchThrowableOfType(Unreadable.class, () -> of(file));
        assertThat(refused).as("the refusal").isNotNull();
        return refused.fault();
    }

    private static Sample of(Reading reading, Part part, List<Column> columns) {
        Sample sample = new Sample(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new HashMap<>(part.detected()),
                part.ignored(),
                new ArrayList<>(part.notes()));
        sample.detected.putAll(reading.detected());
        sample.notes.addAll(part.clashes());
        sample.notes.addAll(reading.notes());
        for (int i = 0; i < part.size(); i++) {
            Row row = part.row(i);
            List<Value> values = columns.stream()
                    .map(column -> row.value(column.name()))
                    .filter(value -> !value.json().isMissingNode())
                    .toList();
            values.stream().map(Value::note).filter(Objects::nonNull).forEach(sample.notes::add);
            sample.numbers.add(row.number());
            sample.values.add(values.stream().map(Value::json).toList());
            sample.rows.add(row.malformed()
                    .map(Fault::key)
                    .orElseGet(() -> values.stream().map(Sample::describe).collect(Collectors.joining("|"))));
        }
        return sample;
    }

    private static String describe(Value value) {
        if (value.fault() != null) {
            return value.fault().key();
        }
        return value.json().isNumber()
                ? value.json().decimalValue().toPlainString()
                : value.json().asText("");
    }

    List<String> keys() {
        return notes.stream().map(Fault::key).toList();
    }
}
