package dev.forecheck.tabular.internal.values;

import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides between formats, such as day-first and month-first, from all values of a file. */
final class Ballot<F> {
    private final String option;
    private final List<F> formats;

    /** Values grouped by the formats that can read them, and by whether those disagree. */
    private final Map<Kind<F>, Votes> votes = new LinkedHashMap<>();

    private record Kind<F>(Set<F> readers, boolean doubtful) {}

    private static final class Votes {
        final String example;
        final int part;
        final int row;
        int count;

        Votes(String example, int part, int row) {
            this.example = example;
            this.part = part;
            this.row = row;
        }

        ReadException refusal(FaultBuilder fault) {
            return new ReadException(fault.with("value", example).inRow(row).build(), part);
        }
    }

    Ballot(String option, List<F> formats) {
        this.option = option;
        this.formats = formats;
    }

    /** @param readings what the text means in each format that can read it */
    void vote(String text, int part, int row, Map<F, ?> readings) {
        if (!readings.isEmpty()) {
            Kind<F> kind = new Kind<>(readings.keySet(), new HashSet<>(readings.values()).size() > 1);
            votes.computeIfAbsent(kind, any -> new Votes(text, part, row)).count++;
        }
    }

    /**
     * Empty if it makes no difference. A minority is outvoted only when no value could be misread by that; its own
     * values then fail one by one.
     */
    Optional<F> decide(@Nullable F presumed) {
        List<F> possible = formats.stream()
                .filter(format ->
                        votes.keySet().stream().allMatch(kind -> kind.readers().contains(format)))
                .toList();
        Optional<Votes> doubt = votes.entrySet().stream()
                .filter(entry -> entry.getKey().doubtful())
                .map(Map.Entry::getValue)
                .findFirst();
        if (possible.isEmpty()) {
            List<F> ranked = formats.stream()
                    .sorted(Comparator.comparingInt(this::support).reversed())
                    .toList();
            if (doubt.isPresent() || support(ranked.get(0)) == support(ranked.get(1))) {
                throw conflict(ranked);
            }
            return Optional.of(ranked.get(0));
        }
        if (possible.size() == 1 || doubt.isEmpty()) {
            return votes.isEmpty() ? Optional.empty() : Optional.of(possible.get(0));
        }
        if (presumed != null && possible.contains(presumed)) {
            return Optional.of(presumed);
        }
        throw doubt.get().refusal(FaultBuilder.of("ambiguous." + option).withOption(option, possible));
    }

    private int support(F format) {
        return votes.entrySet().stream()
                .filter(entry -> entry.getKey().readers().contains(format))
                .mapToInt(entry -> entry.getValue().count)
                .sum();
    }

    private ReadException conflict(List<F> ranked) {
        Map.Entry<Kind<F>, Votes> against = firstWithout(ranked.get(0));
        Votes other = firstWithout(ranked.stream()
                        .filter(against.getKey().readers()::contains)
                        .findFirst()
                        .orElseThrow())
                .getValue();
        return against.getValue()
                .refusal(FaultBuilder.of("ambiguous.mixed")
                        .with("other", other.example)
                        .with("otherRow", other.row)
                        .with("option", option)
                        .withOption(
                                option,
                                ranked.stream()
                                        .filter(format -> support(format) > 0)
                                        .toList()));
    }

    private Map.Entry<Kind<F>, Votes> firstWithout(F format) {
        return votes.entrySet().stream()
                .filter(entry -> !entry.getKey().readers().contains(format))
                .findFirst()
                .orElseThrow();
    }
}
