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

/** The other side of {@link SalaryBandRule}: warns when a band is moved away from the salaries of present employees. */
@Singleton
class NarrowedBandRule implements AsyncValidator<JobInput, Found<NarrowedBandRule.Side, NarrowedBandRule.Outside>> {

    /** One end of a job's band. */
    record Side(String job, boolean lower, BigDecimal bound) {}

    record Outside(long count, List<String> numbers) {}

    @Singleton
    static class SalariesOutside extends SqlLookup<Side, Outside> {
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
        public Uni<Map<Side, Outside>> load(Set<Side> wanted) {
            List<Side> sides = List.copyOf(wanted);
            return work().query(
                            SQL,
                            sides.stream().map(Side::job).toArray(String[]::new),
                            sides.stream().map(Side::lower).toArray(Boolean[]::new),
                            sides.stream().map(side -> side.bound().toString()).toArray(String[]::new),
                            Today.date())
                    .map(rows -> rows.stream()
                            .collect(Collectors.toMap(
                                    row -> sides.get(row.getInteger(0) - 1),
                                    row -> new Outside(row.getLong(1), List.of(row.getArrayOfStrings(2))))));
        }
    }

    @Override
    public Uni<Found<Side, Outside>> preload(List<JobInput> jobs, Lookups lookups) {
        return lookups.load(
                SalariesOutside.class,
                jobs.stream().flatMap(job -> moved(job, lookups.stored(job))).toList());
    }

    @Override
    public void check(JobInput job, Found<Side, Outside> found, Violations violations) {
        moved(job, violations.stored(JobInput.class))
                .forEach(side -> Optional.ofNullable(found.get(side))
                        .ifPresent(outside -> violations.add(
                                Violation.warning("salary_band")
                                        .variant("narrowed")
                                        .param("count", outside.count())
                                        .param("keys", outside.numbers()),
                                side.lower() ? "minSalary" : "maxSalary")));
    }

    private static Stream<Side> moved(JobInput job, Optional<JobInput> stored) {
        return stored.stream()
                .flatMap(old -> Stream.concat(
                        side(old, true, old.minSalary(), job.minSalary()),
                        side(old, false, old.maxSalary(), job.maxSalary())));
    }

    private static Stream<Side> side(
            JobInput job, boolean lower, @Nullable BigDecimal former, @Nullable BigDecimal bound) {
        return bound == null || (former != null && bound.compareTo(former) == 0)
                ? Stream.empty()
                : Stream.of(new Side(requireNonNull(job.code()), lower, bound));
    }
}
