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
 * An error or warning at its place in the upload.
 *
 * @param row 0 for the whole part
 * @param value the text that the file has there
 */
public record ImportFinding(
        String part,
        int row,
        @Nullable String column,
        @Nullable String field,
        Violation violation,
        @Nullable String value) {
    private static final int MAX_VALUE_LENGTH = 250;

    /** A thousand findings that each quoted a long cell would fill a small heap. */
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

    /** About an option, and so about no row. */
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
