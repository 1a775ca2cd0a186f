package dev.forecheck.hr.employee;

import static dev.forecheck.hr.HrFixtures.HIRED;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.storedEmployee;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.hierarchy.NoCycleRuleTest;
import org.junit.jupiter.api.Test;

class ManagerCycleRuleTest extends NoCycleRuleTest<EmployeeInput> {
    ManagerCycleRuleTest() {
        super(new ManagerCycleRule(), ManagerCycleRule.ManagerAncestors.class, "manager");
        KEYS.forEach(number -> kit.storing(storedEmployee(number)));
    }

    @Override
    protected EmployeeInput input(String number, String manager) {
        return new EmployeeInput(number, "Ann", "Lee", null, null, null, null, manager, null, HIRED, null, null, 25);
    }

    @Test
    void namesTheManagerInTheMessage() {
        assertThat(messages(kit, move("A", null, "C")))
                .containsExactly("With C as manager, this employee would report to themselves.");
    }
}
