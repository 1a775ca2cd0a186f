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

/**
 * Chooses between formats, such as day-first and month-first dates, by letting every value in the files vote for the
 * formats in which it is valid.
 */
final class FormatVote<F> {
    private final String option;
    private final List<F> formats;

    /**
     * Each value in the files counts as a vote for the number or date formats in which it is valid. The votes are
     * grouped by those formats, and by whether the value's meaning differs between them.
     */
    private final Map<Group<F>, Tally> tallies = new LinkedHashMap<>();

    /**
     * Identifies the values that are valid in the same formats. They are ambiguous if their meaning depends on the
     * format.
     */
    private record Group<F>(Set<F> validFormats, boolean ambiguous) {}

    /**
     * Counts the values that are valid in the same number or date formats, and remembers the first of them as an
     * example for error messages.
     */
    private static final class Tally {
        final String example;
        final int part;
        final int row;
        int count;

        Tally(String example, int part, int row) {
            this.example = example;
            this.part = part;
            this.row = row;
        }

        ReadException toException(FaultBuilder fault) {
            return new ReadException(fault.with("value", example).inRow(row).build(), part);
        }
    }

    FormatVote(String option, List<F> formats) {
        this.option = option;
        this.formats = formats;
    }

    /**
     * Counts one value as a vote for each number or date format in which it is valid. A value that is valid in no
     * format has no vote.
     *
     * @param part the index of the file that has the value
     * @param valueByFormat what the text means in each format in which it is valid
     */
    void vote(String text, int part, int row, Map<F, ?> valueByFormat) {
        if (!valueByFormat.isEmpty()) {
            Group<F> group = new Group<>(valueByFormat.keySet(), new HashSet<>(valueByFormat.values()).size() > 1);
            tallies.computeIfAbsent(group, any -> new Tally(text, part, row)).count++;
        }
    }

    /**
     * Returns the format that fits the values, or nothing if no value has voted. If no format fits them all, the
     * majority wins, but only if no value could be misread as a result; the minority's values then fail one by one. In
     * a tie, or where a value could be misread, a {@link ReadException} is thrown.
     *
     * @param defaultFormat the format to prefer if several fit all values but give different results, or null
     */
    Optional<F> decide(@Nullable F defaultFormat) {
        List<F> possible = formats.stream()
                .filter(format -> tallies.keySet().stream()
                        .allMatch(group -> group.validFormats().contains(format)))
                .toList();
        Optional<Tally> firstAmbiguous = tallies.entrySet().stream()
                .filter(entry -> entry.getKey().ambiguous())
                .map(Map.Entry::getValue)
                .findFirst();
        if (possible.isEmpty()) {
            List<F> ranked = formats.stream()
                    .sorted(Comparator.comparingInt(this::countVotes).reversed())
                    .toList();
            if (firstAmbiguous.isPresent() || countVotes(ranked.get(0)) == countVotes(ranked.get(1))) {
                throw conflict(ranked);
            }
            return Optional.of(ranked.get(0));
        }
        if (possible.size() == 1 || firstAmbiguous.isEmpty()) {
            return tallies.isEmpty() ? Optional.empty() : Optional.of(possible.get(0));
        }
        if (defaultFormat != null && possible.contains(defaultFormat)) {
            return Optional.of(defaultFormat);
        }
        throw firstAmbiguous
                .get()
                .toException(FaultBuilder.of("ambiguous." + option).withOption(option, possible));
    }

    private int countVotes(F format) {
        return tallies.entrySet().stream()
                .filter(entry -> entry.getKey().validFormats().contains(format))
                .mapToInt(entry -> entry.getValue().count)
                .sum();
    }

    /**
     * Creates the error for mixed formats, which quotes a value that contradicts the leading format and one that
     * contradicts the first value's format.
     */
    private ReadException conflict(List<F> ranked) {
        Map.Entry<Group<F>, Tally> dissenting = firstGroupInvalidIn(ranked.get(0));
        Tally other = firstGroupInvalidIn(ranked.stream()
                        .filter(dissenting.getKey().validFormats()::contains)
                        .findFirst()
                        .orElseThrow())
                .getValue();
        return dissenting
                .getValue()
                .toException(FaultBuilder.of("ambiguous.mixed")
                        .with("other", other.example)
                        .with("otherRow", other.row)
                        .with("option", option)
                        .withOption(
                                option,
                                ranked.stream()
                                        .filter(format -> countVotes(format) > 0)
                                        .toList()));
    }

    private Map.Entry<Group<F>, Tally> firstGroupInvalidIn(F format) {
        return tallies.entrySet().stream()
                .filter(entry -> !entry.getKey().validFormats().contains(format))
                .findFirst()
                .orElseThrow();
    }
}
