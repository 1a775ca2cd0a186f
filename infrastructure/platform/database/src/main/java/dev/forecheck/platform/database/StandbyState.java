package dev.forecheck.platform.database;

import java.util.Locale;

/** Unless a standby is in use, the primary answers in its place. */
public enum StandbyState {
    IN_USE,
    BEHIND,
    DOWN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
