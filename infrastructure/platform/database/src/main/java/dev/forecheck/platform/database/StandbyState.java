package dev.forecheck.platform.database;

import java.util.Locale;

/** Tells whether a standby server can answer reports. If it is behind or down, the primary answers them instead. */
public enum StandbyState {
    IN_USE,
    BEHIND,
    DOWN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
