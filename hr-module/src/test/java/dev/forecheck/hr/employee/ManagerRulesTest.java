package dev.forecheck.hr.employee;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManagerRulesTest {
    private final ValidationKit kit = ValidationKit.of(new ManagerCycleRule(), new ManagerStaysRule())
            .with(EmployeesByNumber.class, Map.of("a", hired(), "b", hired(), "c", hired()))
            .with(ManagerCycleRule.ManagerAncestors.class, Map.of("a", Map.of(), "b", Map.of(), "c", Map.of()))
            .with(ReportsByManager.class, Map.of("a", new HashMap<>(Map.of(LocalDate.MAX, 1L))));

    @Test
    void movesInOneListCannotCloseACycleTogether() {
        assertThat(kit.checkAll(List.of(move("a", null, "b"), move("b", null, "c"), move("c", null, "a"))))
                .containsExactly(List.of(), List.of(), List.of("/manager cycle"));
        assertThat(kit.calls(ManagerCycleRule.ManagerAncestors.class)).isEqualTo(1);
    }

    @Test
    void aManagerMayLeaveOnceAnEarlierRecordHasMovedTheirReport() {
        Candidate<EmployeeInput> leaving =
                Candidate.of(employee("a", null, LocalDate.of(2025, 1, 1))).replacing(employee("a", null, null));

        assertThat(kit.check(leaving)).containsExactly("/endDate in_use");
        assertThat(kit.checkAll(List.of(move("b", "a", "c"), leaving))).containsExactly(List.of(), List.of());
    }

    @Test
    void aManagerMayNotLeaveOnceAnEarlierRecordHasGivenThemTheirFirstReport() {
        Candidate<EmployeeInput> leaving =
                Candidate.of(employee("c", null, LocalDate.of(2025, 1, 1))).replacing(employee("c", null, null));

        assertThat(kit.checkAll(List.of(move("b", null, "c"), leaving)))
                .containsExactly(List.of(), List.of("/endDate in_use"));
    }

    private static Employee hired() {
        Employee employee = new Employee();
        employee.hireDate = LocalDate.of(2020, 1, 1);
        return employee;
    }

    private static Candidate<EmployeeInput> move(String number, String from, String to) {
        return Candidate.of(employee(number, to, null)).replacing(employee(number, from, null));
    }

    private static EmployeeInput employee(String number, String manager, LocalDate end) {
        return new EmployeeInput(
                number, "A", "B", null, null, null, null, manager, null, LocalDate.of(2020, 1, 1), end, null, 25);
    }
}
