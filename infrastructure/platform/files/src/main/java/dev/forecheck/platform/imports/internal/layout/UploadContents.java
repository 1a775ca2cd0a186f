package dev.forecheck.platform.imports.internal.layout;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.imports.internal.options.ImportColumns;
import dev.forecheck.platform.imports.internal.options.ImportRequest;
import dev.forecheck.platform.imports.internal.upload.Upload;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Reading;
import dev.forecheck.tabular.Recipe;
import dev.forecheck.tabular.Unreadable;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the result of reading the uploaded files, before any record is validated: their rows, their detected formats,
 * their layout, and the errors and warnings that concern a file as a whole.
 */
public final class UploadContents {
    private static final Limits LIMITS = new Limits(1_000_000, Upload.MAX_BYTES);

    private final ImportRequest request;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, String> detected = new LinkedHashMap<>();
    private final Map<String, Map<Integer, String>> proposals = new HashMap<>();
    private final List<ImportFinding> errors = new ArrayList<>();
    private final List<ImportFinding> warnings = new ArrayList<>();
    private @Nullable FileLayout layout;

    private UploadContents(ImportRequest request) {
        this.request = request;
    }

    public static Reading newReading(ImportRequest request, Path tempFolder) {
        return new Reading(request.readOptions(), LIMITS, tempFolder);
    }

    /**
     * Reads the uploaded files and determines their layout. This method blocks, and throws a 413 {@link Problem} if a
     * file exceeds a size limit.
     */
    public static UploadContents of(ImportRequest request, UploadedFiles files, Reading reading, IntConsumer progress)
            throws IOException {
        UploadContents contents = new UploadContents(request);
        Resource<?, ?> resource = request.resource();
        Path lines = files.lines();
        if (lines == null) {
            contents.read(UploadedFiles.FILE, files.file(), ImportColumns.all(resource), reading, progress);
        } else {
            contents.read(UploadedFiles.FILE, files.file(), FileColumns.own(resource), reading, progress);
            List<Field> fields = Stream.concat(Stream.of(resource.keyField()), FileColumns.ofLines(resource).stream())
                    .toList();
            int before = contents.parts.values().stream().mapToInt(Part::size).sum();
            contents.read(UploadedFiles.LINES, lines, fields, reading, rows -> progress.accept(before + rows));
        }
        if (contents.errors.isEmpty()) {
            contents.determineLayout(reading);
        }
        return contents;
    }

    /** Returns the layout of the files, or nothing if they cannot be imported at all. */
    public Optional<FileLayout> layout() {
        return Optional.ofNullable(layout).filter(any -> errors.isEmpty());
    }

    /** Returns the ignored columns that may bear on stored values. Call this method only if there is a layout. */
    public List<IgnoredColumn> doubtfulColumns() {
        return parts.entrySet().stream()
                .flatMap(part -> IgnoredColumn.find(
                        layout().orElseThrow(),
                        part.getKey(),
                        part.getValue(),
                        proposals.getOrDefault(part.getKey(), Map.of()))
                        .stream())
                .toList();
    }

    public List<ImportFinding> errors() {
        return errors;
    }

    public List<ImportFinding> warnings() {
        return warnings;
    }

    /** Adds a count to the {@code detected} member of the import report, unless it is zero. */
    public void addDetectedCount(String name, int count) {
        if (count > 0) {
            detected.put(name, Integer.toString(count));
        }
    }

    /**
     * Returns the members {@code ignoredColumns}, {@code detected} and {@code parts} of the import report.
     *
     * @param flagged a function from the name of a part to the numbers of its rows that have a finding
     */
    public ObjectNode describe(Function<String, IntStream> flagged) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode ignored = json.putArray("ignoredColumns");
        parts.values().stream()
                .flatMap(part -> part.named()
                        .filter(position -> !isStored(part, position))
                        .mapToObj(part.headers()::get))
                .distinct()
                .forEach(ignored::add);
        detected.forEach(json.putObject("detected")::put);
        ObjectNode described = json.putObject("parts");
        parts.forEach((name, part) -> PartPreview.describe(
                part,
                position -> field(part, position),
                proposals.getOrDefault(name, Map.of()),
                flagged.apply(name),
                described.putObject(name)));
        return json;
    }

    private void read(String name, Path file, List<Field> fields, Reading reading, IntConsumer progress)
            throws IOException {
        try {
            // An upsert reads a full-name column only if an option names it. Otherwise a column that merely has such a
            // header would rename stored people.
            List<Column> columns = ImportColumns.recognizedColumns(
                    request.resource(),
                    fields,
                    !request.upsert() || request.valueOptions().explicitFields().contains(Recipe.FULL_NAME));
            Part part = reading.add(file, columns, request.valueOptions().recipeFor(name), progress);
            proposals.put(name, ColumnProposals.propose(part, columns, request));
            if (parts.isEmpty()) {
                detected.putAll(part.detected());
            }
            parts.put(name, part);
        } catch (Unreadable unreadable) {
            Fault fault = unreadable.fault();
            if (fault.code().equals("limit")) {
                throw new Problem(413, "import-limit")
                        .param("reason", ImportFinding.toViolation(fault).detail(request.language()));
            }
            errors.add(ImportFinding.of(name, fault));
        }
    }

    private void determineLayout(Reading reading) {
        FileLayout found =
                FileLayout.of(request, requireNonNull(parts.get(UploadedFiles.FILE)), parts.get(UploadedFiles.LINES));
        layout = found;
        parts.forEach((name, part) -> {
            part.clashes().forEach(fault -> errors.add(ImportFinding.of(name, fault)));
            part.notes().forEach(fault -> warnings.add(ImportFinding.of(name, fault)));
        });
        errors.addAll(MissingColumns.findInTemplates(request.valueOptions(), parts.values()));
        if (errors.isEmpty() || request.valueOptions().recipe().templates().isEmpty()) {
            errors.addAll(MissingColumns.findRequired(found, proposals));
        }
        if (request.valueOptions().edits().containsKey(UploadedFiles.LINES) && !found.hasSeparateLinesFile()) {
            errors.add(ImportFinding.forOption(
                    "cell", null, null, Violation.error("not_found").param("value", UploadedFiles.LINES)));
        }
        request.readOptions().map().forEach((header, field) -> {
            if (!field.isEmpty()
                    && parts.values().stream()
                            .noneMatch(part -> part.hasHeader(header)
                                    || part.headerOf(field).isPresent())
                    && !new NestedMembers(found).provide(field)) {
                warnings.add(ImportFinding.forOption(
                        "map",
                        header,
                        field,
                        Violation.warning("missing_column").variant("map").param("value", header)));
            }
        });
        try {
            reading.settle();
            reading.notes().forEach(fault -> warnings.add(ImportFinding.of(UploadedFiles.FILE, fault)));
            parts.forEach((name, part) -> part.misfits().forEach(fault -> errors.add(ImportFinding.of(name, fault))));
        } catch (Unreadable unreadable) {
            errors.add(ImportFinding.of(List.copyOf(parts.keySet()).get(unreadable.part()), unreadable.fault()));
        }
        detected.putAll(reading.detected());
    }

    private boolean isStored(Part part, int position) {
        return ImportColumns.all(request.resource()).stream()
                .map(Field::name)
                .anyMatch(name ->
                        part.positions(name).contains(position) && (layout == null || layout.importsField(name)));
    }

    private @Nullable String field(Part part, int position) {
        return part.columnAt(position)
                .map(Column::name)
                .filter(name -> isStored(part, position)
                        || request.valueOptions().recipe().compared().contains(name))
                .orElse(null);
    }
}
