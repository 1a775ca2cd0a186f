package dev.forecheck.hr.department;

import static dev.forecheck.hr.HrFixtures.HISTORY;
import static dev.forecheck.hr.HrFixtures.day;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.storedEmployee;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.employee.Employee;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import org.junit.jupiter.api.Test;

class ActiveManagerRuleTest {
    private static final String ERROR = "/manager inactive";
    private static final String WARNING = ERROR + " (warning)";

    private final Employee ann = storedEmployee("ANN");
    private final ValidationKit kit = ValidationKit.of(new ActiveManagerRule()).storing(ann);

    @Test
    void acceptsACurrentEmployeeOrNoManager() {
        assertThat(kit.check(managedBy("ANN"))).isEmpty();
        assertThat(kit.check(managedBy(null))).isEmpty();
    }

    @Test
    void leavesAnUnknownManagerToItsConstraint() {
        assertThat(kit.check(managedBy("NOBODY"))).containsExactly("/manager not_found");
    }

    @Test
    void refusesAManagerFromTheirEndDateOn() {
        ann.endDate = day(1);
        assertThat(kit.check(managedBy("ANN"))).isEmpty();

        ann.endDate = day(0);
        assertThat(kit.check(managedBy("ANN"))).containsExactly(ERROR);
        assertThat(messages(kit, Candidate.of(managedBy("ann")))).containsExactly("The employee ANN has left.");
    }

    @Test
    void warnsOfAManagerUntilTheirHireDate() {
        ann.hireDate = day(0);
        assertThat(kit.check(managedBy("ANN"))).isEmpty();

        ann.hireDate = day(1);
        assertThat(kit.check(managedBy("ANN"))).containsExactly(WARNING);
        assertThat(messages(kit, Candidate.of(managedBy("ANN"))))
                .containsExactly("ANN does not start until " + day(1) + ".");
    }

    @Test
    void checksAnUpdateOnlyIfTheManagerChanges() {
        ann.endDate = day(-1);

        assertThat(kit.check(update(managedBy("ann"), managedBy("ANN")))).isEmpty();
        assertThat(kit.check(update(managedBy("BOB"), managedBy("ANN")))).containsExactly(ERROR);
    }

    @Test
    void onlyWarnsInHistory() {
        ann.endDate = day(-1);
        kit.fact(HISTORY);

        assertThat(kit.check(managedBy("ANN"))).containsExactly(WARNING);
    }

    private static DepartmentInput managedBy(String manager) {
        return new DepartmentInput("OPS", "Operations", null, manager);
    }
}
