package dev.forecheck.platform.access;

import java.util.Locale;

/** Says what a caller may do in a bounded context. Each level has a role with a name such as {@code sales-view}. */
public enum Level {
    VIEW,
    EDIT,
    ADMIN;

    private final String suffix = "-" + name().toLowerCase(Locale.ROOT);

    public String role(String context) {
        return context + suffix;
    }
}
