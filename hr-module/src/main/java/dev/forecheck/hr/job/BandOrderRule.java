package dev.forecheck.hr.job;

import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import java.math.BigDecimal;

/** Refuses a job whose maximum salary is below its minimum salary. */
@Singleton
public class BandOrderRule implements LocalValidator<JobInput> {

    @Override
    public void check(JobInput job, Violations violations) {
        BigDecimal min = job.minSalary();
        BigDecimal max = job.maxSalary();
        if (min != null && max != null && !violations.failed("minSalary") && max.compareTo(min) < 0) {
            violations.add(Violation.error("range").variant("min").param("min", min), "maxSalary");
        }
    }
}
