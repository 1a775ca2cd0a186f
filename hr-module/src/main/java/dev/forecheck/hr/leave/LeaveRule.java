package dev.forecheck.hr.leave;

import dev.forecheck.hr.employee.Employee;
import dev.forecheck.platform.resource.DateOrder;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Refuses requested or approved leave that lies outside the employment, overlaps other leave of the employee, or
 * exceeds the annual allowance in any year. Leave without a working day gives a warning. The dates of any request must
 * be in order and at most ten years apart.
 */
@Singleton
class LeaveRule implements AsyncValidator<LeaveInput, LeaveRule.LeaveData> {

    record LeaveData(
            Found<String, Employee> employees,
            Found<LeaveByYear.Year, List<LeavePeriod>> leave,
            Found<Integer, Set<LocalDate>> holidays) {}

    @Override
    public Uni<LeaveData> preload(List<LeaveInput> requests, Lookups lookups) {
        List<LeaveInput> withStored = requests.stream()
                .flatMap(request -> Stream.concat(Stream.of(request), lookups.stored(request).stream()))
                .toList();
        return Uni.combine()
                .all()
                .unis(
                        lookups.loadEntities(Employee.class, requests, LeaveInput::employee),
                        lookups.load(
                                LeaveByYear.class,
                                withStored.stream()
                                        .flatMap(LeaveByYear.Year::of)
                                        .toList()),
                        lookups.load(
                                HolidaysByYear.class,
                                WorkingDays.years(withStored.stream().flatMap(request -> request.period().stream()))))
                .with(LeaveData::new);
    }

    @Override
    public void check(LeaveInput request, LeaveData data, Violations violations) {
        DateOrder.require(request.from(), "from", request.to(), "to", violations);
        if (request.from() != null
                && request.to() != null
                && !violations.failed("from")
                && LeavePeriod.isTooLong(request.from(), request.to())) {
            violations.add(Violation.error("range").variant("leave").param("years", LeavePeriod.MAX_YEARS), "to");
        }
        Employee employee = data.employees().get(request.employee());
        LeavePeriod period = request.period().orElse(null);
        if (employee == null || period == null || violations.failed("from") || violations.failed("to")) {
            return;
        }
        Optional<LeaveInput> stored = violations.stored(LeaveInput.class);
        List<LeavePeriod> others = LeaveByYear.Year.of(request)
                .flatMap(year -> otherLeave(data, year, stored))
                .distinct()
                .toList();
        boolean open = request.reservesDays();
        if (open) {
            checkEmployment(period, request, employee, violations);
            if (new WorkingDays(data.holidays()::get).count(period) == 0
                    && Edits.touch(violations, request, LeaveInput::period)) {
                violations.add(Violation.warning("implausible").variant("noWorkingDay"), "to");
            }
            others.stream()
                    .filter(period::overlaps)
                    .findFirst()
                    .ifPresent(other -> violations.add(
                            Violation.error("overlap")
                                    .param("from", other.from())
                                    .param("to", other.to()),
                            "from"));
            checkAllowance(
                    period,
                    others,
                    Edits.former(violations, LeaveInput.class)
                            .filter(old -> Keys.same(old.employee(), employee.number) && old.reservesDays()),
                    employee,
                    data,
                    violations);
        }
        violations.whenAccepted(() -> {
            stored.stream()
                    .flatMap(LeaveByYear.Year::of)
                    .forEach(year -> data.leave()
                            .assume(year, otherLeave(data, year, stored).toList()));
            LeaveByYear.Year.of(request)
                    .filter(any -> open)
                    .forEach(year -> data.leave()
                            .assume(
                                    year,
                                    Stream.concat(otherLeave(data, year, stored), Stream.of(period))
                                            .toList()));
        });
    }

    private static Stream<LeavePeriod> otherLeave(LeaveData data, LeaveByYear.Year year, Optional<LeaveInput> stored) {
        return Objects.requireNonNullElse(data.leave().get(year), List.<LeavePeriod>of()).stream()
                .filter(period ->
                        stored.isEmpty() || !Keys.same(period.id(), stored.get().id()));
    }

    private static void checkEmployment(
            LeavePeriod period, LeaveInput request, Employee employee, Violations violations) {
        boolean startIsNew =
                Edits.touch(violations, request, any -> Arrays.asList(any.from(), any.employee(), any.reservesDays()));
        boolean extended = Edits.former(violations, LeaveInput.class)
                .map(LeaveInput::to)
                .filter(period.to()::isAfter)
                .isPresent();
        // Leave that ends before the hire date may belong to an earlier employment of someone who was hired again.
        boolean mayBeEarlier = period.to().isBefore(employee.hireDate);
        if (period.from().isBefore(employee.hireDate)
                && (startIsNew || extended)
                && !(mayBeEarlier && Edits.isReview(violations))) {
            Violation early =
                    Violation.error("date_order").param("field", "hireDate").param("date", employee.hireDate);
            boolean fromEarlierEmployment = mayBeEarlier && (!startIsNew || Write.isHistory(violations));
            violations.add(fromEarlierEmployment ? early.asWarning() : early, "from");
        }
        LocalDate end = employee.endDate;
        if (end != null && period.to().isAfter(end)) {
            violations.add(
                    Violation.error("date_order")
                            .variant("employment")
                            .param("field", "endDate")
                            .param("date", end),
                    "to");
        }
    }

    /**
     * Refuses annual leave that exceeds the allowance of a year. An update that asks for no more days in that year than
     * before passes, so that a request can still be edited after the allowance was lowered.
     */
    private static void checkAllowance(
            LeavePeriod period,
            List<LeavePeriod> others,
            Optional<LeaveInput> stored,
            Employee employee,
            LeaveData data,
            Violations violations) {
        WorkingDays calendar = new WorkingDays(data.holidays()::get);
        for (int year : period.years().toArray()) {
            int requested = calendar.annualLeave(List.of(period), year);
            int used = calendar.annualLeave(others, year);
            int formerlyRequested = calendar.annualLeave(
                    stored.flatMap(LeaveInput::period).stream().toList(), year);
            if (requested > formerlyRequested && used + requested > employee.annualLeaveDays) {
                violations.add(
                        Violation.error("leave_balance")
                                .param("year", year)
                                .param("allowance", employee.annualLeaveDays)
                                .param("used", used)
                                .param("remaining", employee.annualLeaveDays - used)
                                .param("requested", requested),
                        "to");
            }
        }
    }
}
