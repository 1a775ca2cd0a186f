package dev.forecheck.hr.department;

import static dev.forecheck.hr.HrFixtures.employee;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.employee.EmployeeInput;
import dev.forecheck.validation.ValidationKit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LeavingManagerRuleTest {
    private static final String WARNING = "/endDate in_use (warning)";

    private final ValidationKit kit = ValidationKit.of(new LeavingManagerRule())
            .with(LeavingManagerRule.DepartmentsByManager.class, Map.of("ANN", List.of("FIN", "OPS")));

    @Test
    void warnsWhenAManagerIsGivenAnEndDateOrAnotherOne() {
        assertThat(kit.check(update(employee("{}"), leavingOn("2030-06-30")))).containsExactly(WARNING);
        assertThat(messages(kit, update(leavingOn("2030-06-30"), leavingOn("2030-07-01"))))
                .containsExactly("This employee still manages: FIN, OPS.");
    }

    @Test
    void acceptsTheEndDateOfAnEmployeeWhoManagesNoDepartment() {
        assertThat(kit.check(update(employee("{number: 'BOB'}"), employee("{number: 'BOB', endDate: '2030-06-30'}"))))
                .isEmpty();
    }

    @Test
    void takesTheYear9999ForNoEnd() {
        assertThat(kit.check(update(employee("{}"), leavingOn("9998-12-31")))).containsExactly(WARNING);
        assertThat(kit.check(update(employee("{}"), leavingOn("9999-01-01")))).isEmpty();
    }

    @Test
    void ignoresANewEmployeeAndAnEndDateThatIsRemovedOrKept() {
        assertThat(kit.check(leavingOn("2030-06-30"))).isEmpty();
        assertThat(kit.check(update(leavingOn("2030-06-30"), employee("{}")))).isEmpty();
        assertThat(kit.check(update(leavingOn("2030-06-30"), leavingOn("2030-06-30"))))
                .isEmpty();
        assertThat(kit.calls(LeavingManagerRule.DepartmentsByManager.class)).isZero();
    }

    private static EmployeeInput leavingOn(String endDate) {
        return employee("{endDate: '%s'}", endDate);
    }
}
