package dev.forecheck.platform.resource;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of a write. Rules find it among their facts.
 *
 * @param history whether new records are records of the past
 * @param step the life-cycle step being taken, if any
 * @param closing whether it ends or moves on a record, which a stored rule that the record already broke must not prevent
 */
public record Write(Caller caller, boolean history, LifeCycle.@Nullable Step<?> step, boolean closing) {

    public static Write by(Caller caller, boolean history) {
        return new Write(caller, history, null, false);
    }

    Write taking(LifeCycle.Step<?> next) {
        return new Write(caller, history, next, !next.commits());
    }

    String action() {
        return step == null ? "update" : step.name();
    }

    Write deleting() {
        return new Write(caller, history, null, true);
    }

    /** Whether unchanged values are judged again, as when a draft is confirmed. */
    public static boolean commits(Facts facts) {
        return facts.fact(Write.class)
                .map(Write::step)
                .filter(LifeCycle.Step::commits)
                .isPresent();
    }

    /** For an error of today that need not have been one then: in a record of the past, it is a warning. */
    public static Violation forgivenInHistory(Violation error, Facts facts) {
        return facts.fact(Write.class).filter(Write::history).isPresent() ? error.asWarning() : error;
    }
}
