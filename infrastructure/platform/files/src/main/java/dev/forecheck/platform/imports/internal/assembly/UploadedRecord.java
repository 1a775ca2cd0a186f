package dev.forecheck.platform.imports.internal.assembly;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Row;
import dev.forecheck.tabular.Value;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One record of the upload as a JSON document, which remembers the rows that its values came from. */
public final class UploadedRecord {
    public final int record;
    public final ObjectNode document = JsonNodeFactory.instance.objectNode();

    /** Errors in single values. The rules still judge the rest. */
    public final List<Violation> known = new ArrayList<>();

    /** Errors after which the record is not worth judging. */
    public final List<ImportFinding> fatal = new ArrayList<>();

    /** Warnings that are said once for their column. */
    public final List<ImportFinding> notes = new ArrayList<>(0);

    private final FileLayout layout;
    private final @Nullable Row head;
    private final List<Row> lineRows = new ArrayList<>();
    private final Map<String, Row> laterRows = new HashMap<>();
    private final Set<String> contradicted = new HashSet<>();

    /**
     * @param head null for lines whose record is not in the file
     * @param repeats further rows with its key
     */
    UploadedRecord(FileLayout layout, int record, @Nullable Row head, Stream<Row> repeats, List<Row> lines) {
        this.layout = layout;
        this.record = record;
        this.head = head;
        if (head != null && !layout.flat()) {
            head.malformed().ifPresent(fault -> fatal.add(ImportFinding.of(UploadedFiles.FILE, fault)));
        }
        for (Row line : lines) {
            line.malformed().ifPresentOrElse(fault -> fatal.add(ImportFinding.of(layout.linesName(), fault)), () -> {
                if (head == null) {
                    fatal.add(orphan(line));
                }
            });
        }
        if (head != null && fatal.isEmpty()) {
            layout.ownFields().forEach(field -> set(document, field, head.value(field.name())));
            if (layout.shaping().distinct()) {
                repeats.forEach(row -> layout.ownFields().forEach(field -> agree(field, row)));
            }
            lines.forEach(this::addLine);
            if (layout.lines() == null) {
                layout.resource().linesField().ifPresent(field -> shapeNested(field, head));
            }
        }
    }

    public int row() {
        return head == null ? 0 : head.number();
    }

    public Optional<Row> head() {
        return Optional.ofNullable(head);
    }

    public List<Row> lineRows() {
        return lineRows;
    }

    public Optional<String> key() {
        return Optional.ofNullable(document.path(layout.key()).textValue())
                .filter(Keys::storable)
                .map(Keys::fold);
    }

    public void note(ImportFinding warning) {
        (layout.strict() ? fatal : notes).add(warning);
    }

    /** Returns the violation with the row and column in which its value stands. */
    public ImportFinding locate(Violation violation) {
        return new FindingLocator(layout, document, head, lineRows, laterRows).locate(violation);
    }

    private void addLine(Row row) {
        if (layout.flat() && row.number() != row()) {
            layout.ownFields().forEach(field -> agree(field, row));
        }
        if (layout.flat() && !layout.holdsLine(row)) {
            return;
        }
        String lines = layout.resource().linesField().orElseThrow().name();
        int index = lineRows.size();
        ObjectNode line = document.withArrayProperty(lines).addObject();
        lineRows.add(row);
        layout.lineFields().forEach(field -> set(line, field, row.value(field.name()), lines, index));
        layout.pricing().filter(any -> row.given(PricedLines.PRICE).isEmpty()).ifPresent(pricing -> {
            Value amount = row.value(PricedLines.AMOUNT);
            Optional<JsonNode> price = amount.json().isNumber()
                    ? pricing.priceFor(line, amount.json().decimalValue()).map(DecimalNode::valueOf)
                    : Optional.empty();
            set(
                    line,
                    layout.field(PricedLines.PRICE).orElseThrow(),
                    new Value(price.orElse(MissingNode.getInstance()), amount.fault(), amount.note()),
                    lines,
                    index);
        });
    }

    /** Lines that JSON holds inside their record follow the options too. */
    private void shapeNested(Field lines, Row row) {
        JsonNode list = document.path(lines.name());
        for (int index = 0; index < list.size(); index++) {
            if (list.get(index) instanceof ObjectNode line) {
                for (Field field : ImportColumns.writable(lines.lines())) {
                    Value shaped = row.value(field.name(), line.path(field.name()));
                    set(
                            line,
                            field,
                            shaped.json().isMissingNode() ? new Value(line.path(field.name()), null) : shaped,
                            lines.name(),
                            index);
                }
            }
        }
    }

    /** A record's own column may be repeated or left empty on its further rows. With {@code distinct}, it may also differ. */
    private void agree(Field field, Row row) {
        String name = field.name();
        if (row.given(name).isEmpty()
                || contradicted.contains(name)
                || known.stream().anyMatch(error -> error.pointer().equals("/" + name))) {
            return;
        }
        Value value = row.value(name);
        Row first = laterRows.getOrDefault(name, requireNonNull(head));
        Value earlier = first.value(name);
        boolean open = first.given(name).isEmpty() || !earlier.given();
        if (value.given()
                && (open || (value.fault() != null && !layout.shaping().distinct()))) {
            laterRows.put(name, row);
            set(document, field, value);
        } else if (value.given() && !Keys.same(text(earlier), text(value))) {
            Violation differs = Violation.error("ambiguous")
                    .param(
                            "value",
                            value.fault() == null
                                    ? text(value)
                                    : row.given(name).orElse(""))
                    .param("other", text(earlier))
                    .param("first", first.number())
                    .at(name);
            contradicted.add(name);
            if (layout.shaping().distinct()) {
                note(ImportFinding.at(
                        UploadedFiles.FILE, layout.file(), row, /* field= */ name, differs.variant("distinct")));
            } else {
                laterRows.put(name, row);
                known.add(differs.variant("rows"));
            }
        }
    }

    private static String text(Value value) {
        return value.json().isContainerNode()
                ? value.json().toString()
                : value.json().asText();
    }

    private void set(ObjectNode target, Field field, Value value, Object... parent) {
        JsonNode rounded =
                layout.shaping().round() ? Decimals.rounded(field, value.json()).orElse(null) : null;
        if (!value.json().isMissingNode()) {
            target.set(field.name(), rounded == null ? value.json() : rounded);
        }
        Fault fault = value.fault();
        Fault doubt = value.note();
        if (fault == null && doubt == null && rounded == null) {
            return;
        }
        Object[] path =
                Stream.concat(Stream.of(parent), Stream.of(field.name())).toArray();
        if (fault != null) {
            known.add(ImportFinding.violation(fault).at(path));
        }
        if (doubt != null) {
            note(locate(ImportFinding.violation(doubt).at(path)));
        }
        if (rounded != null) {
            note(locate(Violation.warning("rounded")
                    .param("value", value.json().decimalValue())
                    .param("rounded", rounded.decimalValue())
                    .at(path)));
        }
    }

    private ImportFinding orphan(Row line) {
        Value key = line.value(layout.key());
        Violation error = key.json().isTextual()
                ? Violation.error("not_found")
                        .variant("head")
                        .param("value", key.json().asText())
                : Optional.ofNullable(key.fault()).map(ImportFinding::violation).orElse(Violation.error("required"));
        return ImportFinding.at(UploadedFiles.LINES, requireNonNull(layout.lines()), line, layout.key(), error);
    }
}
