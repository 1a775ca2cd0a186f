package dev.forecheck.platform.resource;

import java.time.LocalDate;

/** Supplies the current business date, which is today's date in the server's time zone. */
public final class Today {
    private Today() {}

    public static LocalDate date() {
        return LocalDate.now(java.time.ZoneId.systemDefault());
    }
}
