package dev.forecheck.platform.imports;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Reading;
import dev.forecheck.tabular.Row;
import dev.forecheck.tabular.Unreadable;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What reading the files showed, before any record is judged. */
final class UploadContents {
    private static final Limits LIMITS = new Limits(1_000_000, Upload.MOST_BYTES);
    private static final int PREVIEW_ROWS = 10;
    private static final int PREVIEW_LENGTH = 200;

    private final ImportRequest request;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, String> detected = new LinkedHashMap<>();
    private final List<Finding> errors = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private @Nullable Layout layout;

    private UploadContents(ImportRequest request) {
        this.request = request;
    }

    static Reading reading(ImportRequest request, Path scratch) {
        return new Reading(request.reading(), LIMITS, scratch);
    }

    /** Blocks. Throws a 413 beyond a limit. */
    static UploadContents of(ImportRequest request, UploadedFiles files, Reading reading, IntConsumer progress)
            throws IOException {
        UploadContents contents = new UploadContents(request);
        Resource<?, ?> resource = request.resource();
        Path lines = files.lines();
        if (lines == null) {
            contents.read(UploadedFiles.FILE, files.file(), FileColumns.importable(resource), reading, progress);
        } else {
            contents.read(UploadedFiles.FILE, files.file(), FileColumns.own(resource), reading, progress);
            List<Field> fields = Stream.concat(Stream.of(resource.keyField()), FileColumns.ofLines(resource).stream())
                    .toList();
            int before = contents.parts.values().stream().mapToInt(Part::size).sum();
            contents.read(UploadedFiles.LINES, lines, fields, reading, rows -> progress.accept(before + rows));
        }
        if (contents.errors.isEmpty()) {
            contents.check(reading);
        }
        return contents;
    }

    /** Empty if the files cannot be imported at all. */
    Optional<Layout> layout() {
        return Optional.ofNullable(layout).filter(any -> errors.isEmpty());
    }

    List<Finding> errors() {
        return errors;
    }

    List<Finding> warnings() {
        return warnings;
    }

    ObjectNode describe() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode ignored = json.putArray("ignoredColumns");
        parts.values().stream()
                .flatMap(part -> part.named()
                        .filter(position -> field(part, position) == null)
                        .mapToObj(part.headers()::get))
                .distinct()
                .forEach(ignored::add);
        detected.forEach(json.putObject("detected")::put);
        ObjectNode described = json.putObject("parts");
        parts.forEach((name, part) -> describe(part, described.putObject(name)));
        return json;
    }

    private void read(String name, Path file, List<Field> fields, Reading reading, IntConsumer progress)
            throws IOException {
        try {
            Part part = reading.add(
                    file,
                    FileColumns.writable(fields).stream().map(FileColumns::of).toList(),
                    progress);
            if (parts.isEmpty()) {
                detected.putAll(part.detected());
            }
            parts.put(name, part);
        } catch (Unreadable unreadable) {
            Fault fault = unreadable.fault();
            if (fault.code().equals("limit")) {
                throw new Problem(413, "import-limit")
                        .param("reason", Finding.violation(fault).detail(request.language()));
            }
            errors.add(Finding.of(name, fault));
        }
    }

    private void check(Reading reading) {
        Layout found = Layout.of(
                request.resource(), requireNonNull(parts.get(UploadedFiles.FILE)), parts.get(UploadedFiles.LINES));
        layout = found;
        parts.forEach((name, part) -> {
            part.clashes().forEach(fault -> errors.add(Finding.of(name, fault)));
            part.notes().forEach(fault -> warnings.add(Finding.of(name, fault)));
        });
        errors.addAll(MissingColumns.in(found, request.upsert()));
        request.reading().map().forEach((header, field) -> {
            if (!field.isEmpty()
                    && parts.values().stream()
                            .noneMatch(part -> part.hasHeader(header)
                                    || part.headerOf(field).isPresent())) {
                warnings.add(new Finding(
                        UploadedFiles.FILE,
                        0,
                        header,
                        field,
                        Violation.warning("missing_column")
                                .variant("map")
                                .param("value", header)
                                .atParameter("map")));
            }
        });
        try {
            reading.settle();
        } catch (Unreadable unreadable) {
            errors.add(Finding.of(List.copyOf(parts.keySet()).get(unreadable.part()), unreadable.fault()));
        }
        detected.putAll(reading.detected());
    }

    private void describe(Part part, ObjectNode json) {
        json.put("rows", part.size());
        if (part.headerRow() > 0) {
            json.put("headerRow", part.headerRow());
        }
        part.detected().forEach(json.putObject("detected")::put);
        ArrayNode columns = json.putArray("columns");
        part.named()
                .forEach(position -> columns.addObject()
                        .put("name", part.headers().get(position))
                        .put("field", field(part, position)));
        ArrayNode preview = json.putArray("preview");
        for (int index = 0; index < Math.min(PREVIEW_ROWS, part.size()); index++) {
            Row row = part.row(index);
            ArrayNode cells = preview.addObject().put("row", row.number()).putArray("cells");
            part.named().forEach(position -> cells.add(row.excerpt(position, PREVIEW_LENGTH)));
        }
    }

    private @Nullable String field(Part part, int position) {
        return part.columnAt(position)
                .map(Column::name)
                .filter(name -> layout == null || layout.uses(name))
                .orElse(null);
    }
}
