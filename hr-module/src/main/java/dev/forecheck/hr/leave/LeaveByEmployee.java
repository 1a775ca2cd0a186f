package dev.forecheck.hr.leave;

import dev.forecheck.hr.Hr;
import dev.forecheck.platform.storage.SqlLookup;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Each employee's requested and approved leave. */
@Singleton
class LeaveByEmployee extends SqlLookup<String, List<Span>> {
    /**
     * The leave {@code l} of the employee {@code e}. It is fenced, and names the other statuses, so that any plan goes
     * through the plain index: the one that guards against overlaps is far slower to read.
     */
    static final String OPEN_LEAVE =
            "lateral (select * from hr.leave_requests where employee = e.number and status not in ('REJECTED', 'CANCELLED') offset 0) l";

    private static final String SQL = """
            select e.folded_key, l.id, l.type = 'ANNUAL', l.first_day, l.last_day from hr.employees e, %s
            where e.folded_key = any($1) order by l.first_day
            """.formatted(OPEN_LEAVE);

    LeaveByEmployee(Hr hr) {
        super(hr);
    }

    @Override
    public Uni<Map<String, List<Span>>> load(Set<String> numbers) {
        return work().query(SQL, (Object) numbers.toArray(new String[0]))
                .map(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> row.getString(0),
                                Collectors.mapping(LeaveByEmployee::span, Collectors.toList()))));
    }

    static Span span(Row row) {
        return new Span(row.getString(1), row.getBoolean(2), row.getLocalDate(3), row.getLocalDate(4));
    }
}
