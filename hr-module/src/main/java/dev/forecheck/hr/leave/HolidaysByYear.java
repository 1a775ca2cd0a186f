package dev.forecheck.hr.leave;

import dev.forecheck.hr.Hr;
import dev.forecheck.platform.storage.SqlLookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

@Singleton
class HolidaysByYear extends SqlLookup<Integer, Set<LocalDate>> {

    HolidaysByYear(Hr hr) {
        super(hr);
    }

    @Override
    public Uni<Map<Integer, Set<LocalDate>>> load(Set<Integer> years) {
        String sql =
                "select day from unnest($1::int4[]) y join hr.holidays on day between make_date(y, 1, 1) and make_date(y, 12, 31)";
        return work().query(sql, (Object) years.toArray(new Integer[0]))
                .map(rows -> rows.stream()
                        .map(row -> row.getLocalDate(0))
                        .collect(Collectors.groupingBy(LocalDate::getYear, Collectors.toSet())));
    }
}
