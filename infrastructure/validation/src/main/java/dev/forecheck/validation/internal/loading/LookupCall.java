package dev.forecheck.validation.internal.loading;

import java.time.Duration;
import java.util.Set;

/** Describes one finished call of a lookup, for observers and run listeners. */
public record LookupCall(String lookup, Set<?> keys, Duration time, boolean failed) {}
