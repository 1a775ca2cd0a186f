package dev.forecheck.sales.rep;

import dev.forecheck.platform.storage.Keyed;

/**
 * Holds all that sales knows about an employee who acts as a sales rep.
 *
 * @param started whether the employee's hire date has been reached
 */
public record SalesRep(String key, boolean active, boolean started) implements Keyed {
    public SalesRep(String key, boolean active) {
        this(key, active, true);
    }
}
