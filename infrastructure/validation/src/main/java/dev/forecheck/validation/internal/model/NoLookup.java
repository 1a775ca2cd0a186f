package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Lookup;

/** The default value of an annotation's lookup class, which means that the rule is on an entity. */
public interface NoLookup extends Lookup<Object, Object> {}
