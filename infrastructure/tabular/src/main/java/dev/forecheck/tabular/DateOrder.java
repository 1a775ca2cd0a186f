package dev.forecheck.tabular;

import java.util.Locale;

public enum DateOrder {
    DMY,
    MDY,
    YMD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
