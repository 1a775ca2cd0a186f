package dev.forecheck.platform.rules;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * Lists the kinds of constraint that a stored rule can put on a field. In JSON they are written in camel case, such as
 * {@code maxLength}.
 */
public enum Check {
    REQUIRED("required"),
    MIN("min"),
    MAX("max"),
    MAX_LENGTH("maxLength"),
    ONE_OF("oneOf"),
    PATTERN("pattern");

    private final String jsonName;

    Check(String jsonName) {
        this.jsonName = jsonName;
    }

    @JsonValue
    @Override
    public String toString() {
        return jsonName;
    }
}
