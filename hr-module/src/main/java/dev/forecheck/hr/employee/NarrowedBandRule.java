package dev.forecheck.hr.employee;

import static java.util.Objects.requireNonNull;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.job.JobInput;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.platform.storage.SqlLookup;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Warns when a change to a job's salary band leaves the salaries of current employees outside it.
 * {@link SalaryBandRule} checks the same relation when the employee is written.
 */
@Singleton
class NarrowedBandRule
        implements AsyncValidator<JobInput, Found<NarrowedBandRule.BandLimit, NarrowedBandRule.AffectedEmployees>> {

    /** Identifies the minimum ({@code lower}) or the maximum of a job's salary band, with its new value. */
    record BandLimit(String job, boolean lower, BigDecimal bound) {}

    /** Holds how many employees have a salary beyond a limit, and the employee numbers of the first ten. */
    record AffectedEmployees(long count, List<String> numbers) {}

    @Singleton
    static class SalariesOutside extends SqlLookup<BandLimit, AffectedEmployees> {
        private static final String SQL = """
                select u.n, count(*), (array_agg(e.number::text order by e.folded_key))[:10]
                from unnest($1::text[], $2::bool[], $3::text[]::numeric[]) with ordinality u(job, lower, bound, n)
                join hr.employees e on e.job = u.job and (e.end_date is null or e.end_date > $4)
                  and case when u.lower then e.salary < u.bound else e.salary > u.bound end
                group by u.n
                """;

        SalariesOutside(Hr hr) {
            super(hr);
        }

        @Override
        public Uni<Map<BandLimit, AffectedEmployees>> load(Set<BandLimit> wanted) {
            List<BandLimit> limits = List.copyOf(wanted);
            return work().query(
                            SQL,
                            limits.stream().map(BandLimit::job).toArray(String[]::new),
                            limits.stream().map(BandLimit::lower).toArray(Boolean[]::new),
                            limits.stream()
                                    .map(limit -> limit.bound().toString())
                                    .toArray(String[]::new),
                            Today.date())
                    .map(rows -> rows.stream()
                            .collect(Collectors.toMap(
                                    row -> limits.get(row.getInteger(0) - 1),
                                    row -> new AffectedEmployees(row.getLong(1), List.of(row.getArrayOfStrings(2))))));
        }
    }

    @Override
    public Uni<Found<BandLimit, AffectedEmployees>> preload(List<JobInput> jobs, Lookups lookups) {
        return lookups.load(
                SalariesOutside.class,
                jobs.stream()
                        .flatMap(job -> changedLimits(job, lookups.stored(job)))
                        .toList());
    }

    @Override
    public void check(JobInput job, Found<BandLimit, AffectedEmployees> found, Violations violations) {
        changedLimits(job, violations.stored(JobInput.class))
                .forEach(limit -> Optional.ofNullable(found.get(limit))
                        .ifPresent(outside -> violations.add(
                                Violation.warning("salary_band")
                                        .variant("narrowed")
                                        .param("count", outside.count())
                                        .param("keys", outside.numbers()),
                                limit.lower() ? "minSalary" : "maxSalary")));
    }

    private static Stream<BandLimit> changedLimits(JobInput job, Optional<JobInput> stored) {
        return stored.stream()
                .flatMap(old -> Stream.concat(
                        ifChanged(old, true, old.minSalary(), job.minSalary()),
                        ifChanged(old, false, old.maxSalary(), job.maxSalary())));
    }

    private static Stream<BandLimit> ifChanged(
            JobInput job, boolean lower, @Nullable BigDecimal former, @Nullable BigDecimal bound) {
        return bound == null || (former != null && bound.compareTo(former) == 0)
                ? Stream.empty()
                : Stream.of(new BandLimit(requireNonNull(job.code()), lower, bound));
    }
}
