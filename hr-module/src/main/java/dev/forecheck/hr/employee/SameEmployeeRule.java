package dev.forecheck.hr.employee;

import dev.forecheck.hr.Hr;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.storage.Lookalikes;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Warns when another employee has the same name and birth date, since the same person may have been entered twice. */
@Singleton
class SameEmployeeRule implements AsyncValidator<EmployeeInput, Found<Key, List<String>>> {

    @Singleton
    static class EmployeesByName extends Lookalikes {
        EmployeesByName(Hr hr) {
            super(
                    hr,
                    3,
                    "select number from hr.employees where birth_date = u.p3::date and "
                            + singleSpacedSql("lower(first_name)") + " = lower(u.p1 collate \"und-x-icu\") and "
                            + singleSpacedSql("lower(last_name)") + " = lower(u.p2 collate \"und-x-icu\")");
        }
    }

    @Override
    public Uni<Found<Key, List<String>>> preload(List<EmployeeInput> employees, Lookups lookups) {
        return lookups.load(
                EmployeesByName.class,
                employees.stream()
                        .filter(employee -> Edits.touch(lookups, employee, SameEmployeeRule::nameAndBirthDate))
                        .flatMap(employee -> nameAndBirthDate(employee).stream())
                        .toList());
    }

    @Override
    public void check(EmployeeInput employee, Found<Key, List<String>> matches, Violations violations) {
        String number = employee.number();
        if (number != null && Edits.touch(violations, employee, SameEmployeeRule::nameAndBirthDate)) {
            nameAndBirthDate(employee)
                    .ifPresent(key -> Lookalikes.warn(matches, key, number, violations, "employee", "lastName"));
        }
    }

    /**
     * Returns the values by which duplicates are found, or nothing if one is missing. A birth date before the year 1
     * counts as missing, because PostgreSQL cannot parse it and the query would fail.
     */
    private static Optional<Key> nameAndBirthDate(EmployeeInput employee) {
        LocalDate born = employee.birthDate();
        return born == null || born.getYear() < 1 || employee.firstName() == null || employee.lastName() == null
                ? Optional.empty()
                : Optional.of(Key.of(
                        Lookalikes.singleSpaced(employee.firstName()),
                        Lookalikes.singleSpaced(employee.lastName()),
                        born));
    }
}
