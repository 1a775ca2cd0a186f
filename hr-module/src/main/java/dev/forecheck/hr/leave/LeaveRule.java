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

/** Requested and approved leave lies within the employment, overlaps no other, and keeps to each year's allowance. */
@Singleton
class LeaveRule implements AsyncValidator<LeaveInput, LeaveRule.Plans> {

    record Plans(
            Found<String, Employee> employees,
            Found<LeaveByYear.Year, List<Span>> leave,
            Found<Integer, Set<LocalDate>> holidays) {}

    @Override
    public Uni<Plans> preload(List<LeaveInput> requests, Lookups lookups) {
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
                                WorkingDays.years(withStored.stream().flatMap(request -> request.span().stream()))))
                .with(Plans::new);
    }

    @Override
    public void check(LeaveInput request, Plans plans, Violations violations) {
        DateOrder.require(request.from(), "from", request.to(), "to", violations);
        if (request.from() != null
                && request.to() != null
                && !violations.failed("from")
                && Span.isTooLong(request.from(), request.to())) {
            violations.add(Violation.error("range").variant("leave").param("years", Span.MOST_YEARS), "to");
        }
        Employee employee = plans.employees().get(request.employee());
        Span span = request.span().orElse(null);
        if (employee == null || span == null || violations.failed("from") || violations.failed("to")) {
            return;
        }
        Optional<LeaveInput> stored = violations.stored(LeaveInput.class);
        List<Span> others = LeaveByYear.Year.of(request)
                .flatMap(year -> others(plans, year, stored))
                .distinct()
                .toList();
        boolean open = request.holdsDays();
        if (open) {
            withinEmployment(span, request, employee, violations);
            if (new WorkingDays(plans.holidays()::get).in(span) == 0
                    && Edits.touch(violations, request, LeaveInput::span)) {
                violations.add(Violation.warning("implausible").variant("noWorkingDay"), "to");
            }
            others.stream()
                    .filter(span::overlaps)
                    .findFirst()
                    .ifPresent(other -> violations.add(
                            Violation.error("overlap")
                                    .param("from", other.from())
                                    .param("to", other.to()),
                            "from"));
            withinAllowance(
                    span,
                    others,
                    Edits.former(violations, LeaveInput.class)
                            .filter(old -> Keys.same(old.employee(), employee.number) && old.holdsDays()),
                    employee,
                    plans,
                    violations);
        }
        violations.whenAccepted(() -> {
            stored.stream()
                    .flatMap(LeaveByYear.Year::of)
                    .forEach(year -> plans.leave()
                            .assume(year, others(plans, year, stored).toList()));
            LeaveByYear.Year.of(request)
                    .filter(any -> open)
                    .forEach(year -> plans.leave()
                            .assume(
                                    year,
                                    Stream.concat(others(plans, year, stored), Stream.of(span))
                                            .toList()));
        });
    }

    private static Stream<Span> others(Plans plans, LeaveByYear.Year year, Optional<LeaveInput> stored) {
        return Objects.requireNonNullElse(plans.leave().get(year), List.<Span>of()).stream()
                .filter(span ->
                        stored.isEmpty() || !Keys.same(span.id(), stored.get().id()));
    }

    private static void withinEmployment(Span span, LeaveInput request, Employee employee, Violations violations) {
        boolean begun = Edits.touch(violations, request, any -> Arrays.asList(any.from(), any.employee()));
        boolean extended = Edits.former(violations, LeaveInput.class)
                .map(LeaveInput::to)
                .filter(span.to()::isAfter)
                .isPresent();
        if (span.from().isBefore(employee.hireDate) && (begun || extended)) {
            Violation early =
                    Violation.error("date_order").param("field", "hireDate").param("date", employee.hireDate);
            // Someone who was hired again has leave from before.
            boolean earlier = span.to().isBefore(employee.hireDate)
                    && (!begun || Write.isHistory(violations) || Edits.isReview(violations));
            violations.add(earlier ? early.asWarning() : early, "from");
        }
        LocalDate end = employee.endDate;
        if (end != null && span.to().isAfter(end)) {
            violations.add(
                    Violation.error("date_order")
                            .variant("employment")
                            .param("field", "endDate")
                            .param("date", end),
                    "to");
        }
    }

    /** A change that asks for no more days in a year than before is let through, whatever the allowance is now. */
    private static void withinAllowance(
            Span span,
            List<Span> others,
            Optional<LeaveInput> stored,
            Employee employee,
            Plans plans,
            Violations violations) {
        WorkingDays calendar = new WorkingDays(plans.holidays()::get);
        for (int year : span.years().toArray()) {
            int asked = calendar.annualLeave(List.of(span), year);
            int used = calendar.annualLeave(others, year);
            int before = calendar.annualLeave(
                    stored.flatMap(LeaveInput::span).stream().toList(), year);
            if (asked > before && used + asked > employee.annualLeaveDays) {
                violations.add(
                        Violation.error("leave_balance")
                                .param("year", year)
                                .param("allowance", employee.annualLeaveDays)
                                .param("used", used)
                                .param("remaining", employee.annualLeaveDays - used)
                                .param("requested", asked),
                        "to");
            }
        }
    }
}
