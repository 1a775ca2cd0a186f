package dev.forecheck.platform.imports;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.tabular.Value;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One record of the upload as a JSON document, which remembers the rows that its values came from. */
final class UploadedRecord {
    final int record;
    final ObjectNode document = JsonNodeFactory.instance.objectNode();

    /** Errors in single values. The rules still judge the rest. */
    final List<Violation> known = new ArrayList<>();

    /** Errors after which the record is not worth judging. */
    final List<Finding> fatal = new ArrayList<>();

    private final Layout layout;
    private final @Nullable Row head;
    private final List<Row> lineRows = new ArrayList<>();
    private final Map<String, Row> laterRows = new HashMap<>();

    /** @param head null for lines whose record is not in the file */
    UploadedRecord(Layout layout, int record, @Nullable Row head, List<Row> lines) {
        this.layout = layout;
        this.record = record;
        this.head = head;
        if (head != null && !layout.flat()) {
            head.malformed().ifPresent(fault -> fatal.add(Finding.of(UploadedFiles.FILE, fault)));
        }
        for (Row line : lines) {
            line.malformed().ifPresentOrElse(fault -> fatal.add(Finding.of(layout.linesName(), fault)), () -> {
                if (head == null) {
                    fatal.add(orphan(line));
                }
            });
        }
        if (head != null && fatal.isEmpty()) {
            layout.ownFields().forEach(field -> set(document, field.name(), head.value(field.name())));
            lines.forEach(this::addLine);
        }
    }

    int row() {
        return head == null ? 0 : head.number();
    }

    Optional<String> key() {
        return Optional.ofNullable(document.path(layout.key()).textValue())
                .filter(Keys::storable)
                .map(Keys::fold);
    }

    /** Where the value that a violation points at stands in the upload. */
    Finding locate(Violation violation) {
        List<String> path =
                Stream.of(violation.pointer().split("/", -1)).skip(1).toList();
        Part lines = layout.lines();
        if (lines != null && path.size() > 2 && !lineRows.isEmpty()) {
            Row line = lineRows.get(Integer.parseInt(path.get(1)));
            return new Finding(
                    layout.linesName(),
                    line.number(),
                    lines.headerOf(path.get(2)).orElse(null),
                    path.get(2),
                    violation);
        }
        if (path.isEmpty()) {
            return new Finding(UploadedFiles.FILE, row(), null, null, violation);
        }
        Row later = laterRows.get(path.get(0));
        return new Finding(
                UploadedFiles.FILE,
                later == null ? row() : later.number(),
                layout.file().headerOf(path.get(0)).orElse(null),
                path.get(path.size() > 2 ? 2 : 0),
                violation);
    }

    /** The stored record with the file's columns laid over it. A line keeps what a stored one of its kind had. */
    <E extends StoredRecord> JsonNode over(Resource<E, ?> resource, E stored) {
        if (!lineRows.isEmpty()) {
            Field lines = resource.linesField().orElseThrow();
            String identity = lines.lines().get(0).name();
            Map<String, Deque<JsonNode>> before = resource.document(stored)
                    .path(lines.name())
                    .valueStream()
                    .collect(Collectors.groupingBy(
                            line -> Keys.fold(line.path(identity).asText()), Collectors.toCollection(ArrayDeque::new)));
            for (JsonNode line : document.path(lines.name())) {
                Optional.ofNullable(before.get(Keys.fold(line.path(identity).asText())))
                        .map(Deque::poll)
                        .ifPresent(old -> old.forEachEntry(((ObjectNode) line)::putIfAbsent));
            }
        }
        return Writer.patched(resource, stored, document);
    }

    private void addLine(Row row) {
        if (layout.flat() && row.number() != row()) {
            layout.ownFields().forEach(field -> agree(field.name(), row));
        }
        List<Value> values = layout.lineFields().stream()
                .map(field -> row.value(field.name()))
                .toList();
        if (layout.flat() && values.stream().noneMatch(Value::given)) {
            return;
        }
        String lines = layout.resource().linesField().orElseThrow().name();
        ObjectNode line = document.withArrayProperty(lines).addObject();
        for (int i = 0; i < values.size(); i++) {
            set(line, layout.lineFields().get(i).name(), values.get(i), lines, lineRows.size());
        }
        lineRows.add(row);
    }

    /** A record's own column may be repeated or left empty on its further rows, but not contradicted. */
    private void agree(String field, Row row) {
        Value value = row.value(field);
        JsonNode earlier = document.path(field);
        if (!value.given() || known.stream().anyMatch(error -> error.pointer().equals("/" + field))) {
            return;
        }
        if (value.fault() != null || earlier.isNull() || earlier.isMissingNode()) {
            set(document, field, value);
            laterRows.put(field, row);
        } else if (!Keys.same(earlier.asText(), value.json().asText())) {
            Row first = laterRows.put(field, row);
            known.add(Violation.error("ambiguous")
                    .variant("rows")
                    .param("value", value.json().asText())
                    .param("other", earlier.asText())
                    .param("first", first == null ? row() : first.number())
                    .at(field));
        }
    }

    private void set(ObjectNode target, String field, Value value, Object... parent) {
        if (!value.json().isMissingNode()) {
            target.set(field, value.json());
        }
        Fault fault = value.fault();
        if (fault != null) {
            known.add(Finding.violation(fault)
                    .at(Stream.concat(Stream.of(parent), Stream.of(field)).toArray()));
        }
    }

    private Finding orphan(Row line) {
        Value key = line.value(layout.key());
        Violation error = key.json().isTextual()
                ? Violation.error("not_found")
                        .variant("head")
                        .param("value", key.json().asText())
                : Optional.ofNullable(key.fault()).map(Finding::violation).orElse(Violation.error("required"));
        return new Finding(
                UploadedFiles.LINES,
                line.number(),
                requireNonNull(layout.lines()).headerOf(layout.key()).orElse(null),
                layout.key(),
                error);
    }
}
