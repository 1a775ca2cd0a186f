package dev.forecheck.platform.imports;

import dev.forecheck.platform.http.Parameters;
import dev.forecheck.validation.Violation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The options of delimited text that import and export share. Each fault is left in the parameters for their {@code verify}. */
public final class TextOptions {
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "pipe", '|');

    private TextOptions() {}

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

    public static Optional<Character> decimal(Parameters parameters) {
        return parameters
                .among("decimal", List.of(".", ",", "point", "comma"))
                .map(name -> name.equals(".") || name.equals("point") ? '.' : ',');
    }
}
