package dev.forecheck.validation;

import jakarta.validation.Payload;

/** As a constraint's {@code payload}, makes its violation a warning, which does not fail the write. */
public interface Warning extends Payload {}
