package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Lookup;

/** The default of an annotation's lookup class, which says that the rule is about an entity. */
public interface NoLookup extends Lookup<Object, Object> {}
