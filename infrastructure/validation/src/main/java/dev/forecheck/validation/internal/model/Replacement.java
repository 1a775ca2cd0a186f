package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.Replaces;

/** The parameter under {@link Replaces}, and what loads the record that it names. */
public record Replacement(Property parameter, LookupTarget target) {}
