package dev.forecheck.sales.rep;

import dev.forecheck.platform.storage.Keyed;

/** All that sales knows of an employee. */
public record SalesRep(String key, boolean active) implements Keyed {}
