package dev.forecheck.platform.imports;

import dev.forecheck.platform.http.Parameters;
import dev.forecheck.validation.Violation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Reads the query parameters for delimited text that imports and exports have in common. An invalid value is recorded
 * as an error, which {@link Parameters#verify} reports later. Only the platform needs this class.
 */
public final class TextOptions {
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "pipe", '|');

    private TextOptions() {}

    /**
     * Returns the column delimiter that the {@code delimiter} parameter gives as a character or by a name such as
     * {@code tab}. The result is empty if the parameter is absent or invalid.
     */
    public static Optional<Character> delimiter(Parameters parameters) {
        String text = parameters.one("delimiter").orElse("");
        Character named = DELIMITERS.get(text.toLowerCase(Locale.ROOT));
        if (named != null || text.isEmpty()) {
            return Optional.ofNullable(named);
        }
        if (!text.matches("[\\x01-\\xff&&[^\"\\r\\n\\p{L}\\p{N}]]")) {
            parameters.refuse("delimiter", Violation.error("format").variant("delimiter"));
            return Optional.empty();
        }
        return Optional.of(text.charAt(0));
    }

    /**
     * Returns the decimal separator that the {@code decimal} parameter gives, or nothing if the parameter is absent.
     */
    public static Optional<Character> decimal(Parameters parameters) {
        return parameters
                .among("decimal", List.of(".", ",", "point", "comma"))
                .map(name -> name.equals(".") || name.equals("point") ? '.' : ',');
    }
}
