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
        FileLayout layout, JsonNode document, @Nullable Row recordRow, List<Row> lineRows, Map<String, Row> laterRows) {

    ImportFinding locate(Violation violation) {
        List<String> path =
                Stream.of(violation.pointer().split("/", -1)).skip(1).toList();
        if (path.isEmpty() || recordRow == null) {
            return new ImportFinding(
                    UploadedFiles.FILE, recordRow == null ? 0 : recordRow.number(), null, null, violation, null);
        }
        String field = path.get(path.size() > 2 ? 2 : 0);
        Violation hinted = layout.field(field)
                .map(definition ->
                        DecimalRounding.withOptionHint(violation, definition, document.at(violation.pointer())))
                .orElse(violation);
        Part lines = layout.lines();
        if (lines != null && path.size() > 2 && !lineRows.isEmpty()) {
            Row line = lineRows.get(Integer.parseInt(path.get(1)));
            boolean derivedFromAmount = field.equals(PricedLines.PRICE)
                    && layout.pricing().isPresent()
                    && line.given(field).isEmpty();
            return ImportFinding.at(
                    layout.linesPartName(), lines, line, derivedFromAmount ? PricedLines.AMOUNT : field, hinted);
        }
        if (path.size() > 2) {
            return new ImportFinding(
                    UploadedFiles.FILE,
                    recordRow.number(),
                    layout.file().headerOf(path.get(0)).orElse(null),
                    field,
                    hinted,
                    document.at(violation.pointer()).textValue());
        }
        return ImportFinding.at(
                UploadedFiles.FILE, layout.file(), laterRows.getOrDefault(field, recordRow), field, hinted);
    }
}
