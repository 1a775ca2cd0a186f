package dev.forecheck.sales.rep;

import dev.forecheck.validation.Lookup;

/**
 * Finds sales reps by employee number. The application implements this lookup, so that sales does not depend on the
 * context that stores the employees.
 */
public interface SalesReps extends Lookup<String, SalesRep> {}
