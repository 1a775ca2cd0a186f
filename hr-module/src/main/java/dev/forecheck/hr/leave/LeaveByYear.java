package dev.forecheck.hr.leave;

import dev.forecheck.hr.Hr;
import dev.forecheck.platform.storage.SqlLookup;
import dev.forecheck.validation.Keys;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The requested and approved leave that touches one year of an employee. */
@Singleton
class LeaveByYear extends SqlLookup<LeaveByYear.Year, List<LeavePeriod>> {
    /**
     * The leave {@code l} of the employee {@code e}. It is fenced, and names the other statuses, so that any plan goes
     * through the plain index: the one that guards against overlaps is far slower to read.
     */
    static final String OPEN_LEAVE_SUBQUERY =
            "lateral (select * from hr.leave_requests where employee = e.number and status not in ('REJECTED', 'CANCELLED') offset 0) l";

    private static final String SQL = """
            select u.n, l.id, l.type = 'ANNUAL', l.first_day, l.last_day
            from unnest($1::text[], $2::int4[]) with ordinality u(employee, year, n)
            join hr.employees e on e.folded_key = u.employee, %s
            where u.year between extract(year from l.first_day) and extract(year from l.last_day)
            order by l.first_day
            """.formatted(OPEN_LEAVE_SUBQUERY);

    record Year(String employee, int year) {
        Year {
            employee = Keys.storable(employee) ? Keys.fold(employee) : "";
        }

        static Stream<Year> of(LeaveInput request) {
            String employee = request.employee();
            return employee == null
                    ? Stream.empty()
                    : request.period().stream().flatMapToInt(LeavePeriod::years).mapToObj(year -> new Year(employee, year));
        }
    }

    LeaveByYear(Hr hr) {
        super(hr);
    }

    @Override
    public Uni<Map<Year, List<LeavePeriod>>> load(Set<Year> wanted) {
        List<Year> years = List.copyOf(wanted);
        return work().query(
                        SQL,
                        years.stream().map(Year::employee).toArray(String[]::new),
                        years.stream().map(Year::year).toArray(Integer[]::new))
                .map(rows -> periods(rows, years));
    }

    /** Each row begins with the number of its key. */
    static <K> Map<K, List<LeavePeriod>> periods(RowSet<Row> rows, List<K> keys) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> keys.get(row.getInteger(0) - 1),
                        Collectors.mapping(
                                row -> new LeavePeriod(
                                        row.getString(1), row.getBoolean(2), row.getLocalDate(3), row.getLocalDate(4)),
                                Collectors.toList())));
    }
}
