package dev.forecheck.platform.resource;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.validation.Facts;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of a write. Rules find it among their facts.
 *
 * @param history whether new records are records of the past
 * @param step the life-cycle step being taken, if any
 * @param closing whether it ends or moves on a record, which a stored rule that the record already broke must not prevent
 */
public record Write(Caller caller, boolean history, LifeCycle.@Nullable Step<?> step, boolean closing) {
    /** What is an error today need not have been one then. */
    static final Set<String> FORGIVEN_IN_HISTORY = Set.of("discontinued", "blocked", "inactive", "credit_limit");

    public static Write by(Caller caller, boolean history) {
        return new Write(caller, history, null, false);
    }

    Write taking(LifeCycle.Step<?> next) {
        return new Write(caller, history, next, !next.commits());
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
}
