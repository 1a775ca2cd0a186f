package dev.forecheck.platform.exports;

import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.imports.TextOptions;
import dev.forecheck.validation.Violation;
import java.util.List;

/** Of CSV. A workbook has none. */
record Separators(char delimiter, char decimal) {
    static final List<String> DELIMITERS = List.of("comma", "semicolon", "tab", "pipe");

    /** Only delimiters that an import detects. A fault is left in the parameters for their {@code verify}. */
    static Separators of(Parameters parameters) {
        char delimiter = TextOptions.delimiter(parameters).orElse(',');
        if (",;\t|".indexOf(delimiter) < 0) {
            parameters.refuse(
                    "delimiter", Violation.error("format").variant("oneOf").param("allowed", DELIMITERS));
        }
        return new Separators(delimiter, TextOptions.decimal(parameters).orElse('.'));
    }
}
