package dev.forecheck.platform.imports.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Counts all errors or all warnings of an import, but keeps only the {@link #MAX_LISTED} that come first in the upload,
 * regardless of the order in which they are added.
 */
public final class FindingList {
    public static final int MAX_LISTED = 1000;
    private static final Comparator<SequencedFinding> FILE_ORDER = Comparator.<SequencedFinding, String>comparing(
                    entry -> entry.finding().part())
            .thenComparingInt(entry -> entry.finding().row())
            .thenComparingInt(SequencedFinding::sequence);

    private final TreeSet<SequencedFinding> listed = new TreeSet<>(FILE_ORDER);
    private int count;

    /**
     * Pairs a finding with a sequence number, which keeps the findings of one row distinct and in the order they were
     * added.
     */
    private record SequencedFinding(ImportFinding finding, int sequence) {}

    public void add(ImportFinding finding) {
        listed.add(new SequencedFinding(finding, count++));
        if (listed.size() > MAX_LISTED) {
            listed.pollLast();
        }
    }

    int count() {
        return count;
    }

    List<ObjectNode> toJson(Locale language) {
        return listed.stream().map(entry -> entry.finding().toJson(language)).toList();
    }

    IntStream rows(String part) {
        return listed.stream()
                .map(SequencedFinding::finding)
                .filter(finding -> finding.part().equals(part))
                .mapToInt(ImportFinding::row);
    }
}
