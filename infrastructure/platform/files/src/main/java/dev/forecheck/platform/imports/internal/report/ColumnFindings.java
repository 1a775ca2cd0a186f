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

/** Says what holds for many values once for their column, at the first of them, with their count and first rows. */
public final class ColumnFindings {
    private static final int MOST_ROWS = 20;

    private final Map<List<Object>, Alike> kinds = new LinkedHashMap<>();

    private static final class Alike {
        final ImportFinding first;
        final TreeSet<Integer> rows = new TreeSet<>();
        int count;

        Alike(ImportFinding first) {
            this.first = first;
        }
    }

    public void add(ImportFinding finding) {
        Alike alike = kinds.computeIfAbsent(
                List.of(
                        finding.part(),
                        Objects.toString(finding.field()),
                        finding.violation().code()),
                any -> new Alike(finding));
        alike.count++;
        if (alike.rows.add(finding.row()) && alike.rows.size() > MOST_ROWS) {
            alike.rows.pollLast();
        }
    }

    Stream<ImportFinding> findings(Locale language) {
        return kinds.values().stream().map(alike -> {
            Violation first =
                    alike.first.violation().param("count", alike.count).param("rows", List.copyOf(alike.rows));
            return alike.first.with(
                    alike.count == 1
                            ? first
                            : first.message(first.messageKey("column.alike")
                                    .param("first", first.detail(language))
                                    .detail(language)));
        });
    }
}
