package dev.forecheck.platform.imports.internal.report;

import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.validation.Violation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Groups the findings that have the same part, field and code, so that the report lists each group once. A group is
 * reported at its first finding, with the number of findings and the first of their row numbers.
 */
public final class ColumnFindings {
    private static final int MAX_LISTED_ROWS = 20;

    private final Map<List<Object>, FindingGroup> groups = new LinkedHashMap<>();

    /** Accumulates the findings that have the same part, field and code. */
    private static final class FindingGroup {
        final ImportFinding first;
        final TreeSet<Integer> rows = new TreeSet<>();
        int count;

        FindingGroup(ImportFinding first) {
            this.first = first;
        }
    }

    public void add(ImportFinding finding) {
        FindingGroup group = groups.computeIfAbsent(
                List.of(
                        finding.part(),
                        Objects.toString(finding.field()),
                        finding.violation().code()),
                any -> new FindingGroup(finding));
        group.count++;
        if (group.rows.add(finding.row()) && group.rows.size() > MAX_LISTED_ROWS) {
            group.rows.pollLast();
        }
    }

    Stream<ImportFinding> findings(Locale language) {
        return groups.values().stream().map(group -> {
            Violation first =
                    group.first.violation().param("count", group.count).param("rows", List.copyOf(group.rows));
            return group.first.withViolation(
                    group.count == 1
                            ? first
                            : first.message(first.messageKey("column.alike")
                                    .param("first", first.detail(language))
                                    .detail(language)));
        });
    }
}
