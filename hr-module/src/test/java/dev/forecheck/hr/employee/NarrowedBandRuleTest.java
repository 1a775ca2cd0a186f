package dev.forecheck.hr.employee;

import static dev.forecheck.hr.HrFixtures.job;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.ValidationKit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NarrowedBandRuleTest {
    private static final String MIN_WARNING = "/minSalary salary_band (warning)";
    private static final String MAX_WARNING = "/maxSalary salary_band (warning)";

    private final ValidationKit kit = ValidationKit.of(new NarrowedBandRule())
            .with(
                    NarrowedBandRule.SalariesOutside.class,
                    Map.of(
                            new NarrowedBandRule.BandLimit("DEV", true, new BigDecimal("50")),
                            new NarrowedBandRule.AffectedEmployees(12, List.of("ANN", "BOB")),
                            new NarrowedBandRule.BandLimit("DEV", false, new BigDecimal("60")),
                            new NarrowedBandRule.AffectedEmployees(1, List.of("EVE"))));

    @Test
    void warnsAtEachChangedLimitThatLeavesSalariesOutside() {
        assertThat(kit.check(update(job("40", "70"), job("50", "70")))).containsExactly(MIN_WARNING);
        assertThat(kit.check(update(job("40", "70"), job("40", "60")))).containsExactly(MAX_WARNING);
        assertThat(messages(kit, update(job("40", "70"), job("50", "70"))))
                .containsExactly("Employees whose salary lies outside this band: 12, among them ANN, BOB.");
    }

    @Test
    void checksALimitThatIsSetForTheFirstTime() {
        assertThat(kit.check(update(job(null, null), job("50", "60")))).containsExactly(MIN_WARNING, MAX_WARNING);
    }

    @Test
    void acceptsLimitsThatLeaveNobodyOutside() {
        assertThat(kit.check(update(job("40", "70"), job("45", "65")))).isEmpty();
    }

    @Test
    void ignoresANewJobAndLimitsThatAreRemovedOrKept() {
        assertThat(kit.check(job("50", "60"))).isEmpty();
        assertThat(kit.check(update(job("50", "60"), job(null, null)))).isEmpty();
        assertThat(kit.check(update(job("50.00", "60.00"), job("50", "60")))).isEmpty();
        assertThat(kit.calls(NarrowedBandRule.SalariesOutside.class)).isZero();
    }
}
