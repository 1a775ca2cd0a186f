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

/** When each of a manager's direct reports leaves, by folded number; {@link LocalDate#MAX} for never. */
@Singleton
class ReportsByManager extends SqlLookup<String, Map<String, LocalDate>> {

    ReportsByManager(Hr hr) {
        super(hr);
    }

    @Override
    public Uni<Map<String, Map<String, LocalDate>>> load(Set<String> managers) {
        String sql =
                "select m.folded_key, e.folded_key, e.end_date from hr.employees m join hr.employees e on e.manager = m.number where m.folded_key = any($1)";
        return work().query(sql, (Object) managers.toArray(new String[0]))
                .map(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.getString(0),
                                Collectors.toMap(
                                        row -> row.getString(1),
                                        row -> Objects.requireNonNullElse(row.getLocalDate(2), LocalDate.MAX)))));
    }
}
