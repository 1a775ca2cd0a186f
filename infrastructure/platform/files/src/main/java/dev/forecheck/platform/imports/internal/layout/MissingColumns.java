package dev.forecheck.platform.imports.internal.layout;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.imports.FileColumns;
import dev.forecheck.platform.imports.internal.options.ValueOptions;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Part;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reports each required column that a file lacks as one error for the whole file, instead of one error for each row.
 */
final class MissingColumns {
    /** Matches headers that look like the name of a key column, such as {@code CustomerID} or {@code Order No}. */
    private static final Pattern KEY_LIKE = Pattern.compile(
            "(?:.*[^\\p{L}])?(?i:id|key|code|nr|no)\\.?|.*\\p{Ll}(?:I[Dd]|Key|Code|Nr|No)|(?i:.*(?:number|nummer))");

    private MissingColumns() {}

    /**
     * Returns an error for each required field that no column or option provides. An upsert requires only the key and,
     * if the upload has lines, the required fields of a line.
     */
    static List<ImportFinding> findRequired(FileLayout layout, Map<String, Map<Integer, String>> proposals) {
        boolean upsert = layout.request().upsert();
        Resource<?, ?> resource = layout.resource();
        Field key = resource.keyField();
        List<Field> lineFields =
                FileColumns.ofLines(resource).stream().filter(Field::required).toList();
        boolean nested = resource.linesField()
                .filter(field -> layout.importsField(field.name()))
                .isPresent();
        List<Field> needed = new ArrayList<>(FileColumns.own(resource).stream()
                .filter(field -> field.name().equals(key.name())
                        ? field.required() || upsert || layout.hasSeparateLinesFile()
                        : field.required() && !upsert)
                .toList());
        if (layout.isFlat() || (layout.lines() == null && !nested && !upsert)) {
            needed.addAll(lineFields);
        }
        List<ImportFinding> errors =
                new ArrayList<>(missingInPart(UploadedFiles.FILE, layout.file(), needed, key, proposals));
        if (layout.hasSeparateLinesFile()) {
            List<Field> neededInLines =
                    Stream.concat(Stream.of(key), lineFields.stream()).toList();
            errors.addAll(
                    missingInPart(UploadedFiles.LINES, requireNonNull(layout.lines()), neededInLines, key, proposals));
        }
        return errors;
    }

    /**
     * Returns an error for each column that a template of the {@code set} option names, but that is missing from the
     * part that provides the template's field.
     */
    static List<ImportFinding> findInTemplates(ValueOptions valueOptions, Collection<Part> parts) {
        List<ImportFinding> errors = new ArrayList<>();
        List<String> headers = parts.stream()
                .flatMap(part -> part.named().mapToObj(part.headers()::get))
                .toList();
        valueOptions
                .recipe()
                .templates()
                .forEach((field, template) -> template.columns().stream()
                        .distinct()
                        .filter(column -> parts.stream().noneMatch(part -> part.feeds(field) && part.hasHeader(column)))
                        .forEach(column -> errors.add(ImportFinding.forOption(
                                "set",
                                column,
                                field,
                                Violation.error("missing_column")
                                        .variant("template")
                                        .param("value", column)
                                        .param("field", field)
                                        .suggesting(Keys.nearest(column, headers))))));
        return errors;
    }

    private static List<ImportFinding> missingInPart(
            String partName, Part part, List<Field> needed, Field key, Map<String, Map<Integer, String>> proposals) {
        boolean emptyJson = part.size() == 0 && part.headerRow() == 0;
        return needed.stream()
                .map(Field::name)
                .filter(field -> !emptyJson && !part.feeds(field))
                .map(field -> {
                    Map<Integer, String> proposed = proposals.getOrDefault(partName, Map.of());
                    List<String> nearest = part.named()
                            .filter(position -> field.equals(proposed.get(position)))
                            .mapToObj(part.headers()::get)
                            .findFirst()
                            .map(List::of)
                            .orElseGet(() -> similarHeaders(
                                    field,
                                    part.ignored().stream()
                                            .filter(header -> !proposed.containsKey(
                                                    part.headers().indexOf(header)))
                                            .toList(),
                                    field.equals(key.name())));
                    Violation error = Violation.error("missing_column")
                            .param("field", field)
                            .suggesting(nearest)
                            .atParameter("map");
                    return new ImportFinding(
                            partName,
                            part.headerRow(),
                            null,
                            field,
                            nearest.isEmpty() ? error : error.variant("nearest").param("nearest", nearest.get(0)),
                            null);
                })
                .toList();
    }

    /**
     * Suggests up to three headers that might be meant for a missing field. These are headers that differ from its name
     * by a typo, then for the key field the first header if it looks like a key, and then headers that contain its name
     * as whole words.
     */
    private static List<String> similarHeaders(String field, List<String> headers, boolean isKey) {

        return Stream.of(
                        Keys.nearest(field, headers).stream(),
                        headers.stream()
                                .limit(1)
                                .filter(header ->
                                        isKey && KEY_LIKE.matcher(header).matches()),
                        headers.stream().filter(header -> spacedWords(header).contains(spacedWords(field))))
                .flatMap(Function.identity())
                .distinct()
                .limit(3)
                .toList();
    }

    private static String spacedWords(String name) {
        return " " + Keys.fold(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+", " ")) + " ";
    }
}
