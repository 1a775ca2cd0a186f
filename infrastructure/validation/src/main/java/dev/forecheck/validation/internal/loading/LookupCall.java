package dev.forecheck.validation.internal.loading;

import java.time.Duration;
import java.util.Set;

/** One call of a lookup, for those who watch runs. */
public record LookupCall(String lookup, Set<?> keys, Duration time, boolean failed) {}
