package dev.forecheck.validation.internal.loading;

import java.util.List;
import java.util.function.Consumer;

/**
 * Holds what all lookup calls of one validation run share.
 *
 * @param listener is notified of each call
 * @param validatedEntities the entities whose changes no lookup may flush; the run adds to this list as it finds them
 */
public record LoadContext(RunThreads threads, Consumer<LookupCall> listener, List<Object> validatedEntities) {}
