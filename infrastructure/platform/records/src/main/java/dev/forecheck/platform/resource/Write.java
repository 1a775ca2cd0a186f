package dev.forecheck.platform.resource;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of a write. Rules find it among their facts.
 *
 * @param history whether new records are records of the past, and changes are corrections
 * @param step the life-cycle step being taken, if any
 * @param closing whether it ends or moves on a record, which a stored rule that the record already broke must not prevent
 * @param strict whether warnings count as errors
 */
public record Write(Caller caller, boolean history, LifeCycle.@Nullable Step<?> step, boolean closing, boolean strict) {

    public Write(Caller caller, boolean history, LifeCycle.@Nullable Step<?> step, boolean closing) {
        this(caller, history, step, closing, false);
    }

    /** As the query's {@code history} and {@code strict} ask. */
    public static Write of(Caller caller, Parameters query) {
        return new Write(caller, query.flag("history"), null, false, query.flag("strict"));
    }

    public static Write by(Caller caller, boolean history) {
        return new Write(caller, history, null, false);
    }

    public static boolean isHistory(Facts facts) {
        return facts.fact(Write.class).filter(Write::history).isPresent();
    }

    /** Whether the step of this name is being taken. */
    public static boolean takes(String step, Facts facts) {
        return facts.fact(Write.class)
                .map(Write::step)
                .filter(taken -> taken.name().equals(step))
                .isPresent();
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
        return isHistory(facts) ? error.asWarning() : error;
    }
}
