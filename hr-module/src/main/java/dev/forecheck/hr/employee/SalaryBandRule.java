package dev.forecheck.hr.employee;

import dev.forecheck.hr.job.Job;
import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;

/**
 * Refuses a salary outside the salary band of the employee's job. An update that keeps both the job and the salary
 * passes, so that a later change to the band does not block unrelated edits.
 */
@Singleton
public class SalaryBandRule implements AsyncValidator<EmployeeInput, Found<String, Job>> {

    @Override
    public Uni<Found<String, Job>> preload(List<EmployeeInput> employees, Lookups lookups) {
        return lookups.loadEntities(Job.class, employees, EmployeeInput::job);
    }

    @Override
    public void check(EmployeeInput employee, Found<String, Job> jobs, Violations violations) {
        Job job = jobs.get(employee.job());
        BigDecimal salary = employee.salary();
        if (job == null || salary == null || isExempt(employee, salary, violations)) {
            return;
        }
        boolean below = job.minSalary != null && salary.compareTo(job.minSalary) < 0;
        if (below || (job.maxSalary != null && salary.compareTo(job.maxSalary) > 0)) {
            Violation outside = Violation.error("salary_band")
                    .variant(below ? "min" : "max")
                    .param("job", job.code);
            outside = job.minSalary == null ? outside : outside.param("min", job.minSalary);
            violations.add(job.maxSalary == null ? outside : outside.param("max", job.maxSalary), "salary");
        }
    }

    /**
     * Returns whether the salary needs no validation. A write skips it if the job and the salary are unchanged, and a
     * review of stored records for findings skips the employees who have left.
     */
    private static boolean isExempt(EmployeeInput employee, BigDecimal salary, Violations violations) {
        if (Edits.isReview(violations)) {
            return employee.endDate() != null && !employee.endDate().isAfter(Today.date());
        }
        return violations
                .stored(EmployeeInput.class)
                .filter(stored -> Keys.same(stored.job(), employee.job()))
                .map(EmployeeInput::salary)
                .filter(stored -> stored.compareTo(salary) == 0)
                .isPresent();
    }
}
