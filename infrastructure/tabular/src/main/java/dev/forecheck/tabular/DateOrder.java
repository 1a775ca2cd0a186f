package dev.forecheck.tabular;

import java.util.Locale;

/** Names the order of day (D), month (M) and year (Y) in a date that is written in digits, such as 04/05/2020. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
