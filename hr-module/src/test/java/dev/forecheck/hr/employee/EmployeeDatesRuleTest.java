package dev.forecheck.hr.employee;

import static dev.forecheck.hr.HrFixtures.HIRED;
import static dev.forecheck.hr.HrFixtures.day;
import static dev.forecheck.hr.HrFixtures.employee;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class EmployeeDatesRuleTest {
    private static final String IMPLAUSIBLE = "/hireDate implausible (warning)";

    private final ValidationKit kit = ValidationKit.of(new EmployeeDatesRule());

    @Test
    void refusesABirthDateInTheFutureWithoutFollowUpErrors() {
        assertThat(kit.check(bornAndHired(day(0), day(0)))).containsExactly(IMPLAUSIBLE);
        assertThat(kit.check(bornAndHired(day(1), day(1)))).containsExactly("/birthDate range");
        assertThat(kit.check(bornAndHired(day(1), HIRED))).containsExactly("/birthDate range");
    }

    @Test
    void refusesAHireDateBeforeTheBirthDate() {
        assertThat(kit.check(bornAndHired(HIRED.plusDays(1), HIRED))).containsExactly("/hireDate date_order");
    }

    @Test
    void refusesAnEndDateBeforeTheHireDate() {
        assertThat(kit.check(employee("{endDate: '%s'}", HIRED))).isEmpty();
        assertThat(kit.check(employee("{endDate: '%s'}", HIRED.minusDays(1)))).containsExactly("/endDate date_order");
    }

    @Test
    void warnsOfAHireDateMoreThanAYearAhead() {
        LocalDate inAYear = day(0).plusYears(1);

        assertThat(kit.check(employee("{hireDate: '%s'}", inAYear))).isEmpty();
        assertThat(kit.check(employee("{hireDate: '%s'}", inAYear.plusDays(1)))).containsExactly(IMPLAUSIBLE);
    }

    @Test
    void warnsOfAnAgeAtHiringBelow14OrAbove100() {
        assertThat(kit.check(bornAndHired(HIRED.minusYears(14).plusDays(1), HIRED)))
                .containsExactly(IMPLAUSIBLE);
        assertThat(kit.check(bornAndHired(HIRED.minusYears(14), HIRED))).isEmpty();
        assertThat(kit.check(bornAndHired(HIRED.minusYears(101).plusDays(1), HIRED)))
                .isEmpty();
        assertThat(messages(kit, Candidate.of(bornAndHired(HIRED.minusYears(101), HIRED))))
                .containsExactly("The employee would be hired at the age of 101.");
    }

    @Test
    void checksTheAgeAgainWhenEitherDateChanges() {
        LocalDate born = HIRED.minusYears(5);

        assertThat(kit.check(update(bornAndHired(born.minusYears(20), HIRED), bornAndHired(born, HIRED))))
                .containsExactly(IMPLAUSIBLE);
        assertThat(kit.check(update(bornAndHired(born, HIRED.plusDays(1)), bornAndHired(born, HIRED))))
                .containsExactly(IMPLAUSIBLE);
    }

    @Test
    void acceptsImplausibleDatesThatAreAlreadyStored() {
        assertThat(kit.check(update(bornAndHired(day(1), day(800)), bornAndHired(day(1), day(800)))))
                .isEmpty();
    }

    @Test
    void leavesAMissingHireDateToItsConstraint() {
        assertThat(kit.check(employee("{birthDate: '1990-01-01', hireDate: null}")))
                .containsExactly("/hireDate required");
    }

    private static EmployeeInput bornAndHired(LocalDate born, LocalDate hired) {
        return employee("{birthDate: '%s', hireDate: '%s'}", born, hired);
    }
}
