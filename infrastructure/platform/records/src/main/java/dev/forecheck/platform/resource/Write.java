package dev.forecheck.platform.resource;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Describes who is writing a record, and in which mode. A validation rule gets it by calling {@code fact(Write.class)}
 * on its {@link Facts}.
 *
 * @param history whether the write has {@code history=true}, which makes a new record a historical one and an update a
 *     correction
 * @param step the life-cycle step that is being taken, or null for any other write
 * @param closing whether the write is a soft delete, or a step that takes on no obligation. A stored rule that the
 *     record already violated must not prevent such a write
 * @param strict whether warnings count as errors
 */
public record Write(Caller caller, boolean history, LifeCycle.@Nullable Step<?> step, boolean closing, boolean strict) {

    public Write(Caller caller, boolean history, LifeCycle.@Nullable Step<?> step, boolean closing) {
        this(caller, history, step, closing, false);
    }

    /**
     * Returns the description of a write by this caller, in the mode that the request asks for with its query
     * parameters {@code history} and {@code strict}.
     */
    public static Write of(Caller caller, Parameters query) {
        return new Write(caller, query.flag("history"), null, false, query.flag("strict"));
    }

    public static Write by(Caller caller, boolean history) {
        return new Write(caller, history, null, false);
    }

    /** Tells whether the current write enters a historical record or corrects a stored one ({@code history=true}). */
    public static boolean isHistory(Facts facts) {
        return facts.fact(Write.class).filter(Write::history).isPresent();
    }

    /** Tells whether the current write takes the life-cycle step of this name. */
    public static boolean takes(String step, Facts facts) {
        return facts.fact(Write.class)
                .map(Write::step)
                .filter(taken -> taken.name().equals(step))
                .isPresent();
    }

    /**
     * Tells whether the current write is a life-cycle step that takes on a business obligation, such as confirming a
     * draft order. Rules must then validate unchanged values again.
     */
    public static boolean commits(Facts facts) {
        return facts.fact(Write.class)
                .map(Write::step)
                .filter(LifeCycle.Step::commits)
                .isPresent();
    }

    /**
     * Downgrades an error to a warning if the write has {@code history=true}. Use it for a condition that holds today
     * but need not have held at the time of a historical record, such as a blocked customer.
     */
    public static Violation forgivenInHistory(Violation error, Facts facts) {
        return isHistory(facts) ? error.asWarning() : error;
    }
}
