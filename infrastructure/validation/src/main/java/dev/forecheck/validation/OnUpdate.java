package dev.forecheck.validation;

/** The group that is active when the input replaces a stored record. */
public interface OnUpdate {}
