package dev.forecheck.hr.employee;

import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Today;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Refuses a write that would leave an employee reporting to a manager who has left, whether it is the employee or the
 * manager who is written. While the manager's end date is in the future, this is only a warning, because there is still
 * time to find another manager. A manager who has not started yet also gives a warning, unless the employee starts no
 * earlier.
 */
@Singleton
public class ManagerStaysRule implements AsyncValidator<EmployeeInput, ManagerStaysRule.Team> {

    public record Team(Found<String, Employee> managers, Found<String, Map<LocalDate, Long>> reports) {}

    @Override
    public Uni<Team> preload(List<EmployeeInput> employees, Lookups lookups) {
        return Uni.combine()
                .all()
                .unis(
                        lookups.loadEntities(Employee.class, employees, EmployeeInput::manager),
                        lookups.load(
                                ReportsByManager.class,
                                employees,
                                e -> leavesSooner(e, lookups.stored(e)) ? e.number() : null))
                .with(Team::new);
    }

    @Override
    public void check(EmployeeInput employee, Team team, Violations violations) {
        Optional<EmployeeInput> stored = violations.stored(EmployeeInput.class);
        LocalDate end = end(employee);
        LocalDate hired = employee.hireDate();
        Employee manager = team.managers().get(employee.manager());
        boolean alreadyAssigned = Edits.former(violations, EmployeeInput.class)
                .filter(old -> Keys.same(old.manager(), employee.manager()) && !end.isAfter(end(old)))
                .isPresent();
        if (manager != null
                && manager.endDate != null
                && Employee.isRealEnd(manager.endDate)
                && end.isAfter(manager.endDate)
                && !alreadyAssigned
                && !violations.failed("endDate")) {
            violations.add(
                    Write.forgivenInHistory(
                            warningIfFuture(
                                    manager.endDate,
                                    Violation.error("inactive")
                                            .variant("manager")
                                            .param("value", manager.number)
                                            .param("endDate", manager.endDate)),
                            violations),
                    "manager");
        } else if (manager != null
                && !alreadyAssigned
                && manager.hireDate.isAfter(Today.date())
                && (hired == null || manager.hireDate.isAfter(hired))) {
            violations.add(
                    Violation.warning("inactive")
                            .variant("notYet")
                            .param("value", manager.number)
                            .param("hireDate", manager.hireDate),
                    "manager");
        }
        Map<LocalDate, Long> reports =
                leavesSooner(employee, stored) ? team.reports().get(employee.number()) : null;
        long staying = reports == null
                ? 0
                : reports.entrySet().stream()
                        .filter(day -> end.isBefore(day.getKey()))
                        .mapToLong(Map.Entry::getValue)
                        .sum();
        if (staying > 0) {
            violations.add(
                    warningIfFuture(
                            end, Violation.error("in_use").variant("reports").param("reports", staying)),
                    "endDate");
        }
        violations.whenAccepted(() -> updateReportCounts(employee, stored, team));
    }

    private static Violation warningIfFuture(LocalDate day, Violation error) {
        return day.isAfter(Today.date()) ? error.asWarning() : error;
    }

    /**
     * Updates the preloaded counts of direct reports once an employee is accepted, so that later records of the same
     * import are validated against the new counts.
     */
    private static void updateReportCounts(EmployeeInput employee, Optional<EmployeeInput> stored, Team team) {
        stored.ifPresent(old -> addToReportCount(old, -1, team));
        addToReportCount(employee, 1, team);
    }

    private static void addToReportCount(EmployeeInput report, long change, Team team) {
        String manager = report.manager();
        if (manager != null && team.reports().isLoaded(manager)) {
            Map<LocalDate, Long> days =
                    new HashMap<>(Objects.requireNonNullElse(team.reports().get(manager), Map.of()));
            days.merge(end(report), change, Long::sum);
            team.reports().assume(manager, days);
        }
    }

    private static boolean leavesSooner(EmployeeInput employee, Optional<EmployeeInput> stored) {
        return stored.isPresent() && end(employee).isBefore(end(stored.get()));
    }

    private static LocalDate end(EmployeeInput employee) {
        return Optional.ofNullable(employee.endDate())
                .filter(Employee::isRealEnd)
                .orElse(LocalDate.MAX);
    }
}
