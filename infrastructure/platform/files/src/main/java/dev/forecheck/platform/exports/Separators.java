package dev.forecheck.platform.exports;

import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.imports.TextOptions;
import dev.forecheck.validation.Violation;
import java.util.List;

/** Holds the column delimiter and the decimal separator of a CSV export. An xlsx export uses neither. */
record Separators(char delimiter, char decimal) {
    static final List<String> DELIMITERS = List.of("comma", "semicolon", "tab", "pipe");

    /**
     * Reads the {@code delimiter} and {@code decimal} query parameters of an export. Only the delimiters that an import
     * can detect are allowed. An invalid value is recorded as an error, which {@link Parameters#verify} reports later.
     */
    static Separators of(Parameters parameters) {
        char delimiter = TextOptions.delimiter(parameters).orElse(',');
        if (",;\t|".indexOf(delimiter) < 0) {
            parameters.refuse(
                    "delimiter", Violation.error("format").variant("oneOf").param("allowed", DELIMITERS));
        }
        return new Separators(delimiter, TextOptions.decimal(parameters).orElse('.'));
    }
}
