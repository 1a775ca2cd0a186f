package dev.forecheck.platform.imports.internal.assembly;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.imports.PricedLines;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Violation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the row and the column of the upload that a violation of an assembled record points at.
 *
 * @param head the record's first row, which is null for lines whose record is not in the file
 * @param laterRows by field, the row that has given its value if that was not the first one
 */
record FindingLocator(
        FileLayout layout, JsonNode document, @Nullable Row head, List<Row> lineRows, Map<String, Row> laterRows) {

    ImportFinding locate(Violation violation) {
        List<String> path =
                Stream.of(violation.pointer().split("/", -1)).skip(1).toList();
        if (path.isEmpty() || head == null) {
            return new ImportFinding(UploadedFiles.FILE, head == null ? 0 : head.number(), null, null, violation, null);
        }
        String field = path.get(path.size() > 2 ? 2 : 0);
        Violation advised = layout.field(field)
                .map(own -> Decimals.advised(violation, own, document.at(violation.pointer())))
                .orElse(violation);
        Part lines = layout.lines();
        if (lines != null && path.size() > 2 && !lineRows.isEmpty()) {
            Row line = lineRows.get(Integer.parseInt(path.get(1)));
            boolean derived = field.equals(PricedLines.PRICE)
                    && layout.pricing().isPresent()
                    && line.given(field).isEmpty();
            return ImportFinding.at(layout.linesName(), lines, line, derived ? PricedLines.AMOUNT : field, advised);
        }
        if (path.size() > 2) {
            return new ImportFinding(
                    UploadedFiles.FILE,
                    head.number(),
                    layout.file().headerOf(path.get(0)).orElse(null),
                    field,
                    advised,
                    document.at(violation.pointer()).textValue());
        }
        return ImportFinding.at(UploadedFiles.FILE, layout.file(), laterRows.getOrDefault(field, head), field, advised);
    }
}
