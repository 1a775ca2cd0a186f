package dev.forecheck.validation;

import java.util.Optional;

/**
 * Gives rules what the server knows about a validation run, such as the caller. No fact comes from the client's input.
 */
public interface Facts {

    <F> Optional<F> fact(Class<F> type);
}
