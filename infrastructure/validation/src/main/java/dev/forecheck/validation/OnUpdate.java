package dev.forecheck.validation;

/** The validation group that is active when the input replaces a stored record. */
public interface OnUpdate {}
