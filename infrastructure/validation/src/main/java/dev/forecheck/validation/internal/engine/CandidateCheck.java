package dev.forecheck.validation.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.model.Finding;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import jakarta.validation.ValidationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One input on its way through a run. */
final class CandidateCheck {
    private final boolean update;
    private final int number;
    private final Run run;
    private final Position root;
    private final List<Runnable> onAccepted = new ArrayList<>();
    private Input input;
    private ObjectWalk walk;
    private @Nullable Inspection inspection;

    /**
     * What the constraints say with the data that is loaded so far.
     *
     * @param wanted the keys for which constraints wait
     */
    private record Inspection(
            Findings findings, ReplacedRecords records, References references, List<NotLoaded> wanted) {}

    /** Lists the input's objects. Nothing is validated before {@link #begin}. */
    CandidateCheck(Input input, int index, Run run) {
        this.input = input;
        this.number = input.number() >= 0 ? input.number() : index;
        this.run = run;
        this.root = Position.root(input.bound().value(), input.bound().origins());
        this.update = input.stored() != null || run.options.replaced != null;
        this.walk = walk(true);
    }

    /** Takes the record that a {@code @Replaces} parameter has named. */
    void replacing(Object stored) {
        input = input.replacing(stored);
    }

    /** Asks for the records that the input's objects name with {@code @Replaces}. Returns whether there are any. */
    boolean requestReplaced() {
        if (walk.replacing().isEmpty()) {
            return false;
        }
        List<NotLoaded> wanted = new ReplacedRecords(run, input, walk).wanted();
        wanted.forEach(NotLoaded::request);
        return !wanted.isEmpty();
    }

    /** Validates all that needs no data, and notes what does. */
    void begin() {
        inspection = inspect();
        if (walk.hasClosedAny() && findings().valid()) {
            // The @Size that closed a collection was not in force after all.
            walk = walk(false);
            inspection = inspect();
        }
    }

    ReplacedRecords records() {
        return latest().records();
    }

    List<ObjectWalk.Visit> visits() {
        return walk.visits();
    }

    Findings findings() {
        return latest().findings();
    }

    Models models() {
        return run.engine.models();
    }

    void request() {
        latest().references().request();
        latest().wanted().forEach(NotLoaded::request);
    }

    boolean isWaiting() {
        return !latest().wanted().isEmpty();
    }

    /** Judges again, now that what it waited for is loaded. Returns whether it needs another round. */
    boolean repeat() {
        inspection = inspect();
        return isWaiting() || latest().references().hasUnanswered();
    }

    /** A reference that stopped a sequence may since have been {@link Found#assume assumed} by an earlier input. */
    void catchUp() {
        if (latest().references().hasAssumed()) {
            Inspection further = inspect();
            if (further.wanted().isEmpty() && !further.references().hasUnanswered()) {
                inspection = further;
            } else {
                // Nothing can be loaded any more, and a rule that was not judged must not pass.
                latest().references().refuseStops(findings());
            }
        }
    }

    void judgeReferences(Repeats repeats, Suggestions suggestions) {
        latest().references().judge(findings(), number, repeats, suggestions);
    }

    void whenAccepted(Runnable action) {
        onAccepted.add(action);
    }

    void accept() {
        onAccepted.forEach(Runnable::run);
    }

    Verdict verdict() {
        return Verdict.of(root.value(), findings(), run.data);
    }

    private Inspection latest() {
        return requireNonNull(inspection);
    }

    private ObjectWalk walk(boolean closing) {
        return new ObjectWalk(root, run.groups(update), models(), run.engine.validator, closing);
    }

    private Inspection inspect() {
        Findings findings = new Findings(run.options.downgraded, run.options.strict);
        input.bound().errors().forEach(findings::addUnbound);
        input.known()
                .forEach(error ->
                        findings.addLocal(new Finding(error, root.place().of(error))));
        if (run.options.refusesUnstorableText) {
            walk.visits().forEach(visit -> refuseUnstorableText(visit, findings));
        }
        ReplacedRecords records = new ReplacedRecords(run, input, walk);
        References references = new References(run, records, new CandidateRows(run, input, records));
        ConstraintPass pass = new ConstraintPass(run, walk, root, references);
        try {
            pass.judge();
        } catch (ValidationException crash) {
            // A validator need not expect the null that stands in for a value of the wrong type.
            if (input.bound().errors().isEmpty() || crash.getCause() == null) {
                throw crash;
            }
        }
        findings.addFailures(pass.failures());
        for (ObjectWalk.Visit visit : walk.visits()) {
            if (!visit.model().derived().isEmpty()) {
                findings.addFailures(new DerivedChecks(run, references).of(visit));
            }
        }
        records.unknown().forEach(findings::addLocal);
        references.withdrawFailed(findings);
        List<NotLoaded> wanted = new ArrayList<>(records.wanted());
        for (Map.Entry<Position, NotLoaded> want : pass.wanted()) {
            if (findings.valid() || !findings.failed(want.getKey().place())) {
                wanted.add(want.getValue());
            }
        }
        references.awaited().forEach(reference -> wanted.add(new NotLoaded(reference::want)));
        return new Inspection(findings, records, references, wanted);
    }

    private void refuseUnstorableText(ObjectWalk.Visit visit, Findings findings) {
        for (Property property : visit.model().texts()) {
            Object value = requireNonNull(property.accessor().stored()).apply(visit.value());
            if (value == null
                    || (value instanceof String text
                            ? Keys.storable(text)
                            : !run.engine.validator.isLoaded(visit.value(), property))) {
                continue;
            }
            Containers.visit(visit.position().property(property, value), Containers.INNERMOST, at -> {
                if (at.value() instanceof String text && !Keys.storable(text)) {
                    findings.addLocal(new Finding(Violation.error("format").variant("text"), at.place()));
                }
            });
        }
    }
}
