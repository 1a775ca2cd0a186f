package dev.forecheck.hr.leave;

import dev.forecheck.hr.Hr;
import dev.forecheck.platform.storage.SqlLookup;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Each employee's requested and approved leave. */
@Singleton
class LeaveByEmployee extends SqlLookup<String, List<Span>> {
    private static final String SQL = """
            select e.folded_key, l.id, l.type = 'ANNUAL', l.first_day, l.last_day
            from hr.employees e join hr.leave_requests l on l.employee = e.number
            where e.folded_key = any($1) and l.status in ('REQUESTED', 'APPROVED') order by l.first_day
            """;

    LeaveByEmployee(Hr hr) {
        super(hr);
    }

    @Override
    public Uni<Map<String, List<Span>>> load(Set<String> numbers) {
        return work().query(SQL, (Object) numbers.toArray(new String[0]))
                .map(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.getString(0),
                                Collectors.mapping(
                                        row -> new Span(
                                                row.getString(1),
                                                row.getBoolean(2),
                                                row.getLocalDate(3),
                                                row.getLocalDate(4)),
                                        Collectors.toList()))));
    }
}
