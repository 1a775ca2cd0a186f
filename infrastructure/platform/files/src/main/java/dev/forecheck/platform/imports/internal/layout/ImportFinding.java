package dev.forecheck.platform.imports.internal.layout;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.internal.upload.UploadedFiles;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Part;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Holds an error or a warning of an import, together with its location in the upload.
 *
 * @param part the name of the multipart part, which is {@code file} or {@code lines}
 * @param row the row number that a spreadsheet shows, or 0 if the finding concerns the whole part
 * @param column the header of the file's column, if the finding concerns one
 * @param field the name of the resource's field, if the finding concerns one
 * @param value the text that the file has at this location, or null if there is none or it is too long to quote
 */
public record ImportFinding(
        String part,
        int row,
        @Nullable String column,
        @Nullable String field,
        Violation violation,
        @Nullable String value) {
    private static final int MAX_VALUE_LENGTH = 250;

    /**
     * Shortens long parameters of the violation and drops a long value, because a thousand findings that each quoted a
     * long cell would exhaust a small heap.
     */
    public ImportFinding {
        for (Map.Entry<String, Object> param : violation.params().entrySet()) {
            if (param.getValue() instanceof String text && text.length() > MAX_VALUE_LENGTH) {
                violation = violation.param(param.getKey(), Fault.shortened(text, MAX_VALUE_LENGTH));
            }
        }
        value = value != null && value.length() > MAX_VALUE_LENGTH ? null : value;
    }

    public static ImportFinding at(String partName, Part part, Row row, String field, Violation violation) {
        return new ImportFinding(
                partName,
                row.number(),
                part.headerOf(field).orElse(null),
                field,
                violation,
                row.given(field).orElse(null));
    }

    /** Creates a finding that concerns an import option, and therefore has no row. */
    static ImportFinding forOption(
            String option, @Nullable String column, @Nullable String field, Violation violation) {
        return new ImportFinding(UploadedFiles.FILE, 0, column, field, violation.atParameter(option), null);
    }

    public ImportFinding withViolation(Violation other) {
        return new ImportFinding(part, row, column, field, other, value);
    }

    public static ImportFinding of(String part, Fault fault) {
        return new ImportFinding(part, fault.row(), null, null, toViolation(fault), null);
    }

    public static Violation toViolation(Fault fault) {
        Violation violation =
                Violation.error(fault.code()).messageKey(fault.key()).suggesting(fault.suggestions());
        for (Map.Entry<String, Object> param : fault.params().entrySet()) {
            violation = violation.param(param.getKey(), param.getValue());
        }
        String option = fault.option();
        return option == null ? violation : violation.atParameter(option);
    }

    public ObjectNode toJson(Locale language) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("part", part);
        if (row > 0) {
            json.put("row", row);
        }
        if (column != null) {
            json.put("column", column);
        }
        if (field != null) {
            json.put("field", field);
        }
        if (value != null && Keys.storable(value)) {
            json.put("value", value);
        }
        json.setAll((ObjectNode) Problem.toJson(List.of(violation), language).get(0));
        if (violation.pointer().isEmpty()) {
            json.remove("pointer");
        }
        return json;
    }
}
