package dev.forecheck.hr.leave;

import static dev.forecheck.hr.HrFixtures.MANAGER;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.storedEmployee;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.time.LocalDate;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShortenRuleTest {
    private static final LocalDate END = LocalDate.of(2025, 3, 14);

    private final ValidationKit kit = ValidationKit.of(new ShortenRule()).storing(storedEmployee("ANN"));

    @Test
    void requiresAnEarlierEnd() {
        takeStep(ShortenRule.STEP);

        assertThat(kit.check(endOn(END.minusDays(1)))).isEmpty();
        assertThat(kit.check(endOn(END))).containsExactly("/to range");
        assertThat(messages(kit, endOn(END.plusDays(1))))
                .containsExactly("The leave must end earlier than it does now: on 2025-03-13 at the latest.");
    }

    @Test
    void leavesAMissingEndToItsConstraint() {
        takeStep(ShortenRule.STEP);

        assertThat(kit.check(endOn(null))).containsExactly("/to required");
    }

    @Test
    void ignoresEveryOtherWrite() {
        assertThat(kit.check(until(END))).isEmpty();
        assertThat(kit.check(endOn(END.plusDays(1)))).isEmpty();

        takeStep("approve");
        assertThat(kit.check(endOn(END))).isEmpty();
    }

    private void takeStep(String name) {
        kit.fact(new Write(MANAGER, false, new LifeCycle.Step<>(name, Set.of(), LeaveStatus.APPROVED, false), false));
    }

    private static Candidate<LeaveInput> endOn(LocalDate end) {
        return update(until(END), until(end));
    }

    private static LeaveInput until(LocalDate end) {
        return new LeaveInput("LR-1", "ANN", LeaveType.ANNUAL, END.minusDays(4), end, LeaveStatus.APPROVED);
    }
}
