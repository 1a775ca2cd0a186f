package dev.forecheck.hr.leave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.employee.Employee;
import dev.forecheck.hr.employee.EmployeesByNumber;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LeaveRuleTest {
    private final Employee ann = new Employee();
    private final ValidationKit kit = ValidationKit.of(new LeaveRule())
            .with(EmployeesByNumber.class, Map.of("A", ann))
            .with(
                    LeaveByYear.class,
                    Map.of(new LeaveByYear.Year("A", 2025), List.of(new LeavePeriod("1", true, day("03-03"), day("03-04")))))
            .with(HolidaysByYear.class, Map.of(2025, Set.of(day("05-01"))));

    LeaveRuleTest() {
        ann.number = "A";
        ann.hireDate = day("02-01");
        ann.annualLeaveDays = 6;
    }

    @Test
    void aListCountsItsOwnEarlierRequestsWithOneCallOfEachLookup() {
        List<List<String>> found = kit.checkAll(List.of(
                annual("04-28", "05-04"),
                annual("05-02", "05-02"),
                annual("06-02", "06-02"),
                annual("01-06", "01-06")));

        assertThat(found)
                .containsExactly(
                        List.of(),
                        List.of("/from overlap", "/to leave_balance"),
                        List.of("/to leave_balance"),
                        List.of("/from date_order", "/to leave_balance"));
        assertThat(List.of(
                        kit.calls(EmployeesByNumber.class),
                        kit.calls(LeaveByYear.class),
                        kit.calls(HolidaysByYear.class)))
                .containsExactly(1, 1, 1);
    }

    private static Candidate<LeaveInput> annual(String from, String to) {
        return Candidate.of(new LeaveInput(null, "a", LeaveType.ANNUAL, day(from), day(to), LeaveStatus.REQUESTED));
    }

    private static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2025-" + monthAndDay);
    }
}
