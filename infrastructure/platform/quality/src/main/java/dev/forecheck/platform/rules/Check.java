package dev.forecheck.platform.rules;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.forecheck.platform.resource.Field;

/** What a stored rule demands of its field. */
public enum Check {
    REQUIRED("required"),
    MIN("min"),
    MAX("max"),
    MAX_LENGTH("maxLength"),
    ONE_OF("oneOf"),
    PATTERN("pattern");

    private final String spelling;

    Check(String spelling) {
        this.spelling = spelling;
    }

    boolean suits(Field.Kind kind) {
        return switch (this) {
            case REQUIRED -> true;
            case MIN, MAX -> kind == Field.Kind.WHOLE || kind == Field.Kind.DECIMAL || kind == Field.Kind.DATE;
            case MAX_LENGTH -> kind == Field.Kind.TEXT || kind == Field.Kind.LINES;
            case ONE_OF -> kind != Field.Kind.LINES;
            case PATTERN -> kind == Field.Kind.TEXT;
        };
    }

    @JsonValue
    @Override
    public String toString() {
        return spelling;
    }
}
