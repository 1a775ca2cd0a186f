package dev.forecheck.hr.employee;

import dev.forecheck.hr.Hr;
import dev.forecheck.platform.storage.SqlLookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Counts a manager's direct reports, grouped by their end date. Those without an end date are counted under
 * {@link LocalDate#MAX}.
 */
@Singleton
class ReportsByManager extends SqlLookup<String, Map<LocalDate, Long>> {
    private static final String SQL = """
            select m.folded_key, e.end_date, count(*) from hr.employees m join hr.employees e on e.manager = m.number
            where m.folded_key = any($1) group by 1, 2
            """;

    ReportsByManager(Hr hr) {
        super(hr);
    }

    @Override
    public Uni<Map<String, Map<LocalDate, Long>>> load(Set<String> managers) {
        return work().query(SQL, (Object) managers.toArray(new String[0]))
                .map(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.getString(0),
                                Collectors.toMap(
                                        row -> Objects.requireNonNullElse(row.getLocalDate(1), LocalDate.MAX),
                                        row -> row.getLong(2),
                                        Long::sum))));
    }
}
