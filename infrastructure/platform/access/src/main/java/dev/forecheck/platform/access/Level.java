package dev.forecheck.platform.access;

import java.util.Locale;

/** What a caller may do in a context. Its role is named like {@code sales-view}. */
public enum Level {
    VIEW,
    EDIT,
    ADMIN;

    private final String suffix = "-" + name().toLowerCase(Locale.ROOT);

    public String role(String context) {
        return context + suffix;
    }
}
