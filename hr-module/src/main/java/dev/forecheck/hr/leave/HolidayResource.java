package dev.forecheck.hr.leave;

import static java.util.Objects.requireNonNull;

import dev.forecheck.hr.employee.EmployeeResource;
import dev.forecheck.hr.employee.EmployeesByNumber;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Commands;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stores holidays. Adding or deleting one recounts the working days of every leave request that includes its date. */
@Singleton
class HolidayResource extends Resource<Holiday, HolidayInput> {
    private static final int PAGE_SIZE = 2000;
    private static final String NEXT_PAGE_OF_AFFECTED_LEAVE =
            "r.folded_key > $2 and exists (select from unnest($1::date[]) d where d between r.first_day and r.last_day) order by r.folded_key limit "
                    + PAGE_SIZE;

    private final LeaveRequestResource leave;
    private final HolidaysByYear holidays;
    private final LeaveByYear leaveByYear;
    private final EmployeesByNumber employees;
    private final Writer writer;

    HolidayResource(
            Contexts contexts,
            LeaveRequestResource leave,
            HolidaysByYear holidays,
            LeaveByYear leaveByYear,
            EmployeesByNumber employees,
            Writer writer) {
        super(contexts, "holidays", Holiday.class, HolidayInput.class);
        this.leave = leave;
        this.holidays = holidays;
        this.leaveByYear = leaveByYear;
        this.employees = employees;
        this.writer = writer;
    }

    @Override
    protected Optional<String> lock() {
        return EmployeeResource.STAFF_LOCK;
    }

    @Override
    protected Uni<Void> afterInsertOrDelete(List<Holiday> changed, boolean deleted, Write write) {
        LocalDate[] days = changed.stream().map(holiday -> holiday.date).toArray(LocalDate[]::new);
        return holidays.load(Arrays.stream(days)
                        .flatMap(HolidayResource::yearsOfAffectedLeave)
                        .collect(Collectors.toSet()))
                .chain(byYear -> recount(days, "", deleted, new WorkingDays(byYear::get), write));
    }

    private static Stream<Integer> yearsOfAffectedLeave(LocalDate day) {
        return IntStream.rangeClosed(
                        Math.max(1, day.getYear() - LeavePeriod.MAX_YEARS), day.getYear() + LeavePeriod.MAX_YEARS)
                .boxed();
    }

    /**
     * Recounts the working days of the leave requests that include one of these days. The requests are loaded a page at
     * a time to limit memory, since the whole company may be on leave on the same day.
     */
    private Uni<Void> recount(LocalDate[] days, String afterKey, boolean deleted, WorkingDays calendar, Write write) {
        return leave.table()
                .select(context().work(), NEXT_PAGE_OF_AFFECTED_LEAVE, days, afterKey)
                .chain(requests -> writer.recompute(
                                leave, requests, request -> request.days = calendar.count(request.period()), write)
                        .call(() -> deleted
                                ? requireAllowances(requests, days, calendar)
                                : Uni.createFrom().voidItem())
                        .chain(() -> requests.size() < PAGE_SIZE
                                ? Uni.createFrom().voidItem()
                                : recount(
                                        days,
                                        leave.table().foldedKey(requests.get(PAGE_SIZE - 1)),
                                        deleted,
                                        calendar,
                                        write)));
    }

    /**
     * Refuses to delete holidays if that would put an employee above their annual allowance, because those days then
     * count as days of leave.
     */
    private Uni<Void> requireAllowances(List<LeaveRequest> requests, LocalDate[] days, WorkingDays calendar) {
        Set<LeaveByYear.Year> affected = requests.stream()
                .filter(request -> request.status.isOpen() && request.type == LeaveType.ANNUAL)
                .flatMap(request -> Arrays.stream(days)
                        .filter(day ->
                                !day.isBefore(request.from) && !day.isAfter(request.to) && calendar.isWorking(day))
                        .map(day -> new LeaveByYear.Year(Keys.fold(request.employee), day.getYear())))
                .collect(Collectors.toSet());
        return employees
                .load(affected.stream().map(LeaveByYear.Year::employee).collect(Collectors.toSet()))
                .chain(staff -> leaveByYear
                        .load(affected)
                        .invoke(periods -> Commands.refuse(affected.stream()
                                .filter(year -> calendar.annualLeave(periods.getOrDefault(year, List.of()), year.year())
                                        > requireNonNull(staff.get(year.employee())).annualLeaveDays)
                                .map(year -> requireNonNull(staff.get(year.employee())).number)
                                .distinct()
                                .map(number -> Violation.error("in_use")
                                        .variant("holiday")
                                        .param("employee", number))
                                .toList())))
                .replaceWithVoid();
    }
}
