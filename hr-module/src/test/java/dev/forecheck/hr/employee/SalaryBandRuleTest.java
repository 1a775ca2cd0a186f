package dev.forecheck.hr.employee;

import static dev.forecheck.hr.HrFixtures.employee;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.job.Job;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class SalaryBandRuleTest {
    private static final String ERROR = "/salary salary_band";

    private final Job developer = new Job();
    private final ValidationKit kit = ValidationKit.of(new SalaryBandRule()).storing(developer);

    SalaryBandRuleTest() {
        developer.code = "DEV";
        developer.minSalary = new BigDecimal("50");
        developer.maxSalary = new BigDecimal("60");
    }

    @Test
    void acceptsASalaryWithinTheBandIncludingItsLimits() {
        assertThat(kit.check(earning("49.99"))).containsExactly(ERROR);
        assertThat(kit.check(earning("50"))).isEmpty();
        assertThat(kit.check(earning("60"))).isEmpty();
        assertThat(kit.check(earning("60.01"))).containsExactly(ERROR);
    }

    @Test
    void checksOnlyTheMinimumOfABandWithoutAMaximum() {
        developer.maxSalary = null;

        assertThat(kit.check(earning("1000"))).isEmpty();
        assertThat(messages(kit, Candidate.of(earning("49")))).containsExactly("The job DEV pays at least 50.");
    }

    @Test
    void checksOnlyTheMaximumOfABandWithoutAMinimum() {
        developer.minSalary = null;

        assertThat(kit.check(earning("0"))).isEmpty();
        assertThat(messages(kit, Candidate.of(earning("61")))).containsExactly("The job DEV pays at most 60.");
    }

    @Test
    void ignoresAnEmployeeWithoutASalaryOrAKnownJob() {
        assertThat(kit.check(earning(null))).isEmpty();
        assertThat(kit.check(employee("{salary: 1}"))).isEmpty();
        assertThat(kit.check(employee("{job: 'CHEF', salary: 1}"))).containsExactly("/job not_found");
    }

    @Test
    void checksAnUpdateOnlyIfTheSalaryOrJobChanges() {
        assertThat(kit.check(update(employee("{job: 'dev', salary: 40.00}"), earning("40"))))
                .isEmpty();
        assertThat(kit.check(update(earning("41"), earning("40")))).containsExactly(ERROR);
        assertThat(kit.check(update(earning(null), earning("40")))).containsExactly(ERROR);
        assertThat(kit.check(update(employee("{job: 'CHEF', salary: 40}"), earning("40"))))
                .containsExactly(ERROR);
    }

    private static EmployeeInput earning(String salary) {
        return employee("{job: 'DEV', salary: %s}", salary);
    }
}
