package dev.forecheck.platform.resource;

import java.time.LocalDate;

/** The business day: the date in the server's time zone. */
public final class Today {
    private Today() {}

    public static LocalDate date() {
        return LocalDate.now(java.time.ZoneId.systemDefault());
    }
}
