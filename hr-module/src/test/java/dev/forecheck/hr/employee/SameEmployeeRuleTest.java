package dev.forecheck.hr.employee;

import static dev.forecheck.hr.HrFixtures.employee;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.ValidationKit;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SameEmployeeRuleTest {
    private static final String WARNING = "/lastName possible_duplicate (warning)";
    private static final LocalDate BORN = LocalDate.of(1990, 5, 17);

    private final ValidationKit kit = ValidationKit.of(new SameEmployeeRule())
            .with(SameEmployeeRule.EmployeesByName.class, Map.of(Key.of("Ann", "Lee", BORN), List.of("FIRST")));

    @Test
    void warnsOfTheSameNameAndBirthDate() {
        assertThat(kit.check(sameBirthDate(""))).containsExactly(WARNING);
        assertThat(messages(kit, Candidate.of(sameBirthDate(""))))
                .containsExactly("The employee FIRST has the same name and birth date.");
    }

    @Test
    void acceptsADifferenceInAnyOfTheThreeValues() {
        assertThat(kit.check(sameBirthDate("firstName: 'Eve'"))).isEmpty();
        assertThat(kit.check(sameBirthDate("lastName: 'Law'"))).isEmpty();
        assertThat(kit.check(employee("{birthDate: '%s'}", BORN.plusDays(1)))).isEmpty();
    }

    @Test
    void doesNotTakeAnEmployeeForTheirOwnDuplicate() {
        assertThat(kit.check(update(employee("{number: 'first'}"), sameBirthDate("number: 'first'"))))
                .isEmpty();
    }

    @Test
    void checksAnUpdateOnlyIfTheNameOrBirthDateChanges() {
        assertThat(kit.check(update(sameBirthDate("lastName: 'Law'"), sameBirthDate(""))))
                .containsExactly(WARNING);
        assertThat(kit.check(update(sameBirthDate(""), sameBirthDate("title: 'Buyer'"))))
                .isEmpty();
        assertThat(lookups()).isZero();
    }

    @Test
    void findsAnEarlierEmployeeOfTheSameRun() {
        assertThat(kit.checkAll(List.of(
                        Candidate.of(sameBirthDate("firstName: 'Eve'")),
                        Candidate.of(sameBirthDate("firstName: 'Eve', number: 'EVE'")))))
                .containsExactly(List.of(), List.of(WARNING));
    }

    @Test
    void skipsAnEmployeeWithAMissingValue() {
        assertThat(kit.check(employee("{}"))).isEmpty();
        assertThat(kit.check(sameBirthDate("number: null"))).containsExactly("/number required");
        assertThat(kit.check(sameBirthDate("firstName: null"))).containsExactly("/firstName required");
        assertThat(kit.check(sameBirthDate("lastName: null"))).containsExactly("/lastName required");
    }

    @Test
    void doesNotLookUpABirthDateThatPostgresCannotParse() {
        kit.check(employee("{birthDate: '0000-12-31'}"));
        assertThat(lookups()).isZero();

        kit.check(employee("{birthDate: '0001-01-01'}"));
        assertThat(lookups()).isOne();
    }

    private int lookups() {
        return kit.calls(SameEmployeeRule.EmployeesByName.class);
    }

    private static EmployeeInput sameBirthDate(String otherFields) {
        return employee("{birthDate: '%s'%s}", BORN, otherFields.isEmpty() ? "" : ", " + otherFields);
    }
}
