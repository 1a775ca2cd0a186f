package dev.forecheck.validation;

import java.util.Optional;

/** What the server knows about a run, such as the caller. Nothing here comes from the input. */
public interface Facts {

    <F> Optional<F> fact(Class<F> type);
}
