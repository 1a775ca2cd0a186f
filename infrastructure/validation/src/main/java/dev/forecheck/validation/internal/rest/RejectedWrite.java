package dev.forecheck.validation.internal.rest;

import static java.util.Objects.requireNonNullElse;

import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.loading.CallerThread;
import dev.forecheck.validation.internal.references.RejectedValueFinder;
import dev.forecheck.validation.internal.rest.ViolatedDatabaseConstraint.FailureKind;
import io.smallrye.mutiny.Uni;
import jakarta.validation.ConstraintViolationException;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Turns the failure of a method that passed validation, and then violated a database constraint, into an error
 * response.
 */
record RejectedWrite(ValidatedCall call, Throwable failure, ViolatedDatabaseConstraint constraint) {
    private static final Logger LOG = Logger.getLogger(RejectedWrite.class);

    /** Returns the rejected write behind this failure, or null if no database constraint caused it. */
    static @Nullable RejectedWrite of(ValidatedCall call, Throwable failure) {
        return ViolatedDatabaseConstraint.findIn(failure)
                .map(constraint -> new RejectedWrite(call, failure, constraint))
                .orElse(null);
    }

    /**
     * Validates the arguments again, since the loser of a race now sees the winner's row and gets the ordinary field
     * error. That cannot work inside a transaction that the database has aborted, so the error is then derived from the
     * constraint alone.
     *
     * @param caller the thread that waits for the result, or null if none does
     */
    Uni<Throwable> revalidate(@Nullable CallerThread caller) {
        return call.validate(caller)
                .invoke(call::throwIfInvalid)
                .onItemOrFailure()
                .transform((valid, rejection) -> rejection instanceof ConstraintViolationException
                                || (rejection instanceof Problem problem && problem.status() < 500)
                        ? rejection
                        : translateFailure());
    }

    /**
     * Derives the error from the violated constraint alone. A unique index or a foreign key gives a 422 if the mapping
     * identifies the field, and a 409 otherwise. In compatible mode the original failure is kept for the application to
     * handle.
     */
    Throwable translateFailure() {
        if (constraint.kind() == FailureKind.OTHER || failure instanceof Problem || call.isCompatible()) {
            return failure;
        }
        String name = constraint.name();
        LOG.warnf(
                "%s passed validation, and the database refused its write with the %s %s.",
                call.method().label(),
                constraint.kind() == FailureKind.UNIQUE ? "unique constraint" : "foreign key",
                requireNonNullElse(name, "that it did not name").replaceAll("\\p{Cntrl}", " "));
        List<Violation> errors = constraint.kind() == FailureKind.ROW_IN_USE
                ? List.of()
                : RejectedValueFinder.find(
                        call.engine(),
                        call.input(),
                        constraint.names(),
                        constraint.kind() == FailureKind.UNIQUE ? "not_unique" : "not_found");
        if (!errors.isEmpty()) {
            return Problem.invalid(errors, List.of());
        }
        return new Problem(409, constraint.kind() == FailureKind.UNIQUE ? "unique-constraint" : "foreign-key");
    }
}
