package dev.forecheck.validation;

/** The validation group that is active when the input replaces no stored record. */
public interface OnCreate {}
