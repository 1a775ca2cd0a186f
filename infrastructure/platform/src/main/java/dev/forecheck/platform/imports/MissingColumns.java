package dev.forecheck.platform.imports;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.tabular.Part;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** One error for each required column that a file lacks, instead of one for each row. */
final class MissingColumns {
    private static final Pattern KEY_LIKE = Pattern.compile(".*(id|key|code|nr|no|number|nummer)\\.?");

    private MissingColumns() {}

    /** An upsert needs only the key, and whole lines if it has any. */
    static List<Finding> in(Layout layout, boolean upsert) {
        Resource<?, ?> resource = layout.resource();
        Field key = resource.keyField();
        List<Field> lineFields =
                FileColumns.ofLines(resource).stream().filter(Field::required).toList();
        boolean nested =
                resource.linesField().filter(field -> layout.uses(field.name())).isPresent();
        List<Field> needed = new ArrayList<>(FileColumns.own(resource).stream()
                .filter(field -> field.name().equals(key.name())
                        ? field.required() || upsert || layout.twoParts()
                        : field.required() && !upsert)
                .toList());
        if (layout.flat() || (layout.lines() == null && !nested && !upsert)) {
            needed.addAll(lineFields);
        }
        List<Finding> errors = new ArrayList<>(missing(UploadedFiles.FILE, layout.file(), needed, key));
        if (layout.twoParts()) {
            List<Field> ofLines =
                    Stream.concat(Stream.of(key), lineFields.stream()).toList();
            errors.addAll(missing(UploadedFiles.LINES, requireNonNull(layout.lines()), ofLines, key));
        }
        return errors;
    }

    private static List<Finding> missing(String name, Part part, List<Field> needed, Field key) {
        boolean emptyJson = part.size() == 0 && part.headerRow() == 0;
        return needed.stream()
                .map(Field::name)
                .filter(field -> !emptyJson && part.headerOf(field).isEmpty())
                .map(field -> {
                    List<String> nearest = nearest(field, part.ignored(), field.equals(key.name()));
                    Violation error = Violation.error("missing_column")
                            .param("field", field)
                            .suggesting(nearest)
                            .atParameter("map");
                    return new Finding(
                            name,
                            part.headerRow(),
                            null,
                            field,
                            nearest.isEmpty() ? error : error.variant("nearest").param("nearest", nearest.get(0)));
                })
                .toList();
    }

    /** A slip of the pen, or else a header that contains the name, or looks like a key, or needs the fewest edits. */
    private static List<String> nearest(String field, List<String> headers, boolean isKey) {
        String name = Keys.fold(field);
        List<String> related = Stream.of(
                        Keys.nearest(field, headers).stream(),
                        headers.stream()
                                .limit(1)
                                .filter(header -> isKey
                                        && KEY_LIKE.matcher(Keys.fold(header)).matches()),
                        headers.stream()
                                .filter(header -> Keys.fold(header).contains(name)
                                        || (header.length() > 2 && name.contains(Keys.fold(header)))))
                .flatMap(Function.identity())
                .distinct()
                .limit(3)
                .toList();
        Comparator<String> edits = Comparator.comparingDouble(
                header -> LevenshteinDistance.getDefaultInstance().apply(name, Keys.fold(header))
                        / (double) Math.max(name.length(), header.length()));
        return related.isEmpty() ? headers.stream().min(edits).stream().toList() : related;
    }
}
