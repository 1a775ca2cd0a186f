package dev.forecheck.tabular.internal.values;

import java.time.LocalDate;

public final class SerialDates {
    public static final int MAX_SERIAL = 2_958_465;
    public static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    private SerialDates() {}

    /** From 1927 to 2173. A smaller number is more likely a year. */
    public static boolean isLikelySerial(double number) {
        return number >= 10_000 && number < 100_000;
    }
}
