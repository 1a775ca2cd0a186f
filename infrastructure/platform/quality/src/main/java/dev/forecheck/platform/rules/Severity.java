package dev.forecheck.platform.rules;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** States whether a violation of a stored rule is an error, which refuses the write, or a warning. */
public enum Severity {
    ERROR,
    WARNING;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
