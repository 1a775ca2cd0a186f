package dev.forecheck.validation;

import jakarta.validation.Payload;

/** A constraint {@code payload} that turns the constraint's violation into a warning, which does not fail the write. */
public interface Warning extends Payload {}
