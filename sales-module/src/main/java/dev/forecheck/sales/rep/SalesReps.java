package dev.forecheck.sales.rep;

import dev.forecheck.validation.Lookup;

/** Sales reps by number. The application answers this from wherever staff are kept. */
public interface SalesReps extends Lookup<String, SalesRep> {}
