package dev.forecheck.hr.leave;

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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A new or deleted holiday changes the working days of the leave around it. */
@Singleton
class HolidayResource extends Resource<Holiday, HolidayInput> {
    private final LeaveRequestResource leave;
    private final HolidaysByYear holidays;
    private final LeaveByEmployee leaveByEmployee;
    private final EmployeesByNumber employees;
    private final Writer writer;

    HolidayResource(
            Contexts contexts,
            LeaveRequestResource leave,
            HolidaysByYear holidays,
            LeaveByEmployee leaveByEmployee,
            EmployeesByNumber employees,
            Writer writer) {
        super(contexts, "holidays", Holiday.class, HolidayInput.class);
        this.leave = leave;
        this.holidays = holidays;
        this.leaveByEmployee = leaveByEmployee;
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
        return leave.table()
                .select(
                        context().work(),
                        "exists (select from unnest($1::date[]) d where d between r.first_day and r.last_day)",
                        (Object) days)
                .chain(requests -> holidays.load(
                                WorkingDays.years(requests.stream().map(LeaveRequest::span)))
                        .chain(byYear -> {
                            WorkingDays calendar = new WorkingDays(byYear::get);
                            return writer.recompute(
                                            leave,
                                            requests,
                                            request -> request.days = calendar.in(request.span()),
                                            write)
                                    .call(() -> deleted
                                            ? requireAllowances(requests, days[0], calendar)
                                            : Uni.createFrom().voidItem());
                        }));
    }

    /** The day now counts as leave, which may be one day more than someone has. */
    private Uni<Void> requireAllowances(List<LeaveRequest> requests, LocalDate day, WorkingDays calendar) {
        Set<String> numbers = requests.stream()
                .filter(request ->
                        request.status.isOpen() && request.type == LeaveType.ANNUAL && calendar.isWorking(day))
                .map(request -> Keys.fold(request.employee))
                .collect(Collectors.toSet());
        return employees
                .load(numbers)
                .chain(staff -> leaveByEmployee
                        .load(numbers)
                        .invoke(spans -> Commands.refuse(staff.entrySet().stream()
                                .filter(entry -> calendar.annualLeave(
                                                spans.getOrDefault(entry.getKey(), List.of()), day.getYear())
                                        > entry.getValue().annualLeaveDays)
                                .map(entry -> Violation.error("in_use")
                                        .variant("holiday")
                                        .param("employee", entry.getValue().number))
                                .toList())))
                .replaceWithVoid();
    }
}
