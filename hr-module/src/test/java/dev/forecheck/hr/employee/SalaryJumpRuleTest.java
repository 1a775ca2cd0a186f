package dev.forecheck.hr.employee;

import static dev.forecheck.hr.HrFixtures.employee;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import org.junit.jupiter.api.Test;

class SalaryJumpRuleTest {
    private static final String WARNING = "/salary implausible (warning)";

    private final ValidationKit kit = ValidationKit.of(new SalaryJumpRule());

    @Test
    void warnsFromAHundredfoldRiseOn() {
        assertThat(kit.check(change("520", "51999.99"))).isEmpty();
        assertThat(kit.check(change("520", "52000"))).containsExactly(WARNING);
    }

    @Test
    void warnsFromAHundredfoldFallOn() {
        assertThat(kit.check(change("52000", "520.01"))).isEmpty();
        assertThat(kit.check(change("52000", "520"))).containsExactly(WARNING);
        assertThat(messages(kit, change("52000", "52")))
                .containsExactly("This is far from the present salary of 52000.00.");
    }

    @Test
    void ignoresASalaryThatIsMissingOrZeroOnEitherSide() {
        assertThat(kit.check(employee("{salary: 52}"))).isEmpty();
        assertThat(kit.check(change(null, "52000"))).isEmpty();
        assertThat(kit.check(change("52000", null))).isEmpty();
        assertThat(kit.check(change("0", "52000"))).isEmpty();
        assertThat(kit.check(change("52000", "0"))).isEmpty();
    }

    private static Candidate<EmployeeInput> change(String storedSalary, String salary) {
        return update(employee("{salary: %s}", storedSalary), employee("{salary: %s}", salary));
    }
}
