package dev.forecheck.tabular.internal.values;

import java.time.LocalDate;

/** Defines Excel's serial dates, which count the days since the end of 1899. */
public final class SerialDates {
    /** This serial number is 9999-12-31, the last date that Excel supports. */
    public static final int MAX_SERIAL = 2_958_465;

    /** Serial dates count from this day. That is right from March 1900 on, since Excel takes 1900 for a leap year. */
    public static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    private SerialDates() {}

    /**
     * Returns whether a number in a date column is probably a serial date, which is assumed for the years 1927 to 2173.
     * A smaller number is more likely a year.
     */
    public static boolean isLikelySerial(double number) {
        return number >= 10_000 && number < 100_000;
    }
}
