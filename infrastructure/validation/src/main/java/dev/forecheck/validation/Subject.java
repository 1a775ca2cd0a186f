package dev.forecheck.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One candidate on its way through a run. */
final class Subject<T> {
    final Candidate<T> candidate;
    final Findings findings;
    final List<Node> nodes = new ArrayList<>();
    private final int number;
    private final Run<T> run;
    private final List<Reference> references = new ArrayList<>();
    private final Set<List<Object>> unchanged = new HashSet<>();
    private final List<Runnable> onAccepted = new ArrayList<>();
    private List<Node> waiting = new ArrayList<>();
    private List<NotLoaded> wanted = new ArrayList<>();

    Subject(Candidate<T> candidate, int index, Run<T> run) {
        this.candidate = candidate;
        this.number = candidate.number >= 0 ? candidate.number : index;
        this.run = run;
        this.findings = new Findings(run.options.downgraded);
    }

    /** Judges all that needs no data, and notes what does. */
    void inspect() {
        candidate.known.forEach(findings::addLocal);
        Set<Class<?>> groups = run.groups(candidate.stored != null);
        if (candidate.value != null) {
            Graph.walk(candidate.value, groups, run.engine.models, node -> {
                nodes.add(node);
                refuseUnstorableText(node);
                Set<String> closed = judgeLocally(node, true);
                Reference.collect(node, run.batcher, findings, closed, references::add);
                return closed;
            });
        }
        if (candidate.stored != null) {
            Findings none = new Findings(Set.of());
            Graph.walk(candidate.stored, groups, run.engine.models, node -> {
                Reference.collect(node, run.batcher, none, Set.of(), reference -> unchanged.add(reference.identity()));
                return Set.of();
            });
        }
    }

    void request() {
        for (Reference reference : references) {
            if (isChanged(reference)) {
                reference.memo().want(reference.key());
            }
        }
        wanted.forEach(NotLoaded::request);
    }

    /** Repeats the constraints that waited for data. Returns whether some want more. */
    boolean retry() {
        if (waiting.isEmpty()) {
            return false;
        }
        List<Node> again = waiting;
        waiting = new ArrayList<>();
        wanted = new ArrayList<>();
        again.forEach(node -> judgeLocally(node, false));
        return !waiting.isEmpty();
    }

    void judgeReferences(@Nullable Sightings sightings, Suggestions suggestions) {
        Map<List<Object>, Location> seen = new HashMap<>();
        for (Reference reference : references) {
            Violation violation = reference.rule().unique() ? taken(reference, seen, sightings) : missing(reference);
            if (violation != null && !findings.refused(reference.place())) {
                Violation located = violation.located(reference.place());
                findings.add(located);
                suggestions.consider(reference, located, findings);
            }
        }
    }

    void whenAccepted(Runnable action) {
        onAccepted.add(action);
    }

    void accept() {
        onAccepted.forEach(Runnable::run);
    }

    private @Nullable Violation missing(Reference reference) {
        return isChanged(reference) && reference.memo().find(reference.key()) == null
                ? reference.rule().violation("not_found", reference.value())
                : null;
    }

    private @Nullable Violation taken(
            Reference reference, Map<List<Object>, Location> seen, @Nullable Sightings sightings) {
        Location earlier = seen.putIfAbsent(reference.identity(), reference.place());
        if (earlier != null) {
            return reference
                    .rule()
                    .violation("duplicate", reference.value())
                    .variant("pointer")
                    .param("first", earlier.toString());
        }
        int first = sightings == null ? number : sightings.first(reference.spelledOut(), number);
        if (first != number) {
            return reference
                    .rule()
                    .violation("duplicate", reference.value())
                    .variant("row")
                    .param("first", first);
        }
        return isChanged(reference) && reference.memo().isStored(reference.key())
                ? reference.rule().violation("not_unique", reference.value())
                : null;
    }

    private boolean isChanged(Reference reference) {
        return unchanged.isEmpty() || !unchanged.contains(reference.identity());
    }

    private Set<String> judgeLocally(Node node, boolean firstTime) {
        LocalRules.Outcome outcome = run.engine.localRules.judge(node, run.preloaded);
        for (Violation violation : outcome.violations()) {
            if (firstTime
                    || findings.all().stream()
                            .noneMatch(known -> known.toString().equals(violation.toString()))) {
                findings.addLocal(violation);
            }
        }
        int before = wanted.size();
        outcome.wanted().stream()
                .filter(want -> !findings.failed(want.getKey()))
                .forEach(want -> wanted.add(want.getValue()));
        if (wanted.size() > before) {
            waiting.add(node);
        }
        return outcome.closed();
    }

    private void refuseUnstorableText(Node node) {
        for (Property property : node.model().properties()) {
            if (!property.exempt() && property.innermostType() == String.class) {
                Containers.visit(
                        property.reader().apply(node.value()),
                        property.in(node.location()),
                        Containers.INNERMOST,
                        (text, place) -> {
                            if (!Keys.storable((String) text)) {
                                findings.addLocal(Violation.error("format")
                                        .variant("text")
                                        .located(place));
                            }
                        });
            }
        }
    }
}
