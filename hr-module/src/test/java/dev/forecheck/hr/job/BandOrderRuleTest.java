package dev.forecheck.hr.job;

import static dev.forecheck.hr.HrFixtures.job;
import static dev.forecheck.hr.HrFixtures.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import org.junit.jupiter.api.Test;

class BandOrderRuleTest {
    private final ValidationKit kit = ValidationKit.of(new BandOrderRule());

    @Test
    void refusesAMaximumBelowTheMinimum() {
        assertThat(kit.check(job("50", "50.01"))).isEmpty();
        assertThat(kit.check(job("50", "50.00"))).isEmpty();
        assertThat(kit.check(job("50", "49.99"))).containsExactly("/maxSalary range");
        assertThat(messages(kit, Candidate.of(job("50", "40"))))
                .singleElement()
                .asString()
                .contains("at least 50");
    }

    @Test
    void acceptsABandThatIsOpenAtEitherEnd() {
        assertThat(kit.check(job("50", null))).isEmpty();
        assertThat(kit.check(job(null, "50"))).isEmpty();
    }

    @Test
    void doesNotCompareWithAMinimumThatIsInvalid() {
        assertThat(kit.check(job("50.001", "40"))).containsExactly("/minSalary range");
    }
}
