package dev.forecheck.platform.rules;

import com.fasterxml.jackson.annotation.JsonValue;

/** What a stored rule demands of its field. */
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
