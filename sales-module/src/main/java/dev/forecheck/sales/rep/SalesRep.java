package dev.forecheck.sales.rep;

import dev.forecheck.platform.storage.Keyed;

/**
 * All that sales knows of an employee.
 *
 * @param started false until the day they are hired
 */
public record SalesRep(String key, boolean active, boolean started) implements Keyed {
    public SalesRep(String key, boolean active) {
        this(key, active, true);
    }
}
