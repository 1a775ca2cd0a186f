package dev.forecheck.hr.employee;

import static dev.forecheck.hr.HrFixtures.HISTORY;
import static dev.forecheck.hr.HrFixtures.day;
import static dev.forecheck.hr.HrFixtures.employee;
import static dev.forecheck.hr.HrFixtures.messages;
import static dev.forecheck.hr.HrFixtures.storedEmployee;
import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import dev.forecheck.validation.Violation;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManagerStaysRuleTest {
    private static final String INACTIVE = "/manager inactive";
    private static final String IN_USE = "/endDate in_use";
    private static final String WARNING = " (warning)";

    private final Employee boss = storedEmployee("BOSS");
    private final ValidationKit kit = ValidationKit.of(new ManagerStaysRule()).storing(boss, storedEmployee("OTHER"));

    @Test
    void acceptsACurrentManagerOrNone() {
        assertThat(kit.check(reportingTo("BOSS"))).isEmpty();
        assertThat(kit.check(employee("{}"))).isEmpty();
        assertThat(kit.check(reportingTo("NOBODY"))).containsExactly("/manager not_found");
    }

    @Test
    void refusesAManagerWhoHasLeftAndWarnsOfOneWhoWillLeave() {
        boss.endDate = day(0);
        assertThat(kit.check(reportingTo("BOSS"))).containsExactly(INACTIVE);

        boss.endDate = day(1);
        assertThat(kit.check(reportingTo("BOSS"))).containsExactly(INACTIVE + WARNING);
        assertThat(messages(kit, Candidate.of(reportingTo("boss"))))
                .containsExactly("The employment of BOSS ends on " + day(1) + ", before this one does.");
    }

    @Test
    void acceptsAnEmployeeWhoLeavesNoLaterThanTheManager() {
        boss.endDate = day(-10);

        assertThat(kit.check(reportUntil(day(-10)))).isEmpty();
        assertThat(kit.check(reportUntil(day(-9)))).containsExactly(INACTIVE);
    }

    @Test
    void checksAnUpdateOnlyIfTheManagerChangesOrTheEmploymentIsExtended() {
        boss.endDate = day(-10);

        assertThat(kit.check(update(reportUntil(day(5)), reportUntil(day(5))))).isEmpty();
        assertThat(kit.check(update(reportUntil(day(5)), reportUntil(day(4))))).isEmpty();
        assertThat(kit.check(update(reportUntil(day(5)), reportUntil(day(6))))).containsExactly(INACTIVE);
        assertThat(kit.check(update(reportingTo("OTHER"), reportingTo("BOSS")))).containsExactly(INACTIVE);
    }

    @Test
    void doesNotCompareAnEndDateThatIsInvalid() {
        boss.endDate = day(-10);

        assertThat(kit.check(Candidate.of(reportingTo("BOSS"))
                        .with(Violation.error("type").at("endDate"))))
                .containsExactly("/endDate type");
    }

    @Test
    void onlyWarnsOfAFormerManagerInHistory() {
        boss.endDate = day(-10);
        kit.fact(HISTORY);

        assertThat(kit.check(reportingTo("BOSS"))).containsExactly(INACTIVE + WARNING);
    }

    @Test
    void warnsOfANewManagerUntilTheirHireDate() {
        boss.hireDate = day(0);
        assertThat(kit.check(reportingTo("BOSS"))).isEmpty();

        boss.hireDate = day(1);
        assertThat(kit.check(reportingTo("BOSS"))).containsExactly(INACTIVE + WARNING);
        assertThat(messages(kit, Candidate.of(reportingTo("BOSS"))))
                .containsExactly("BOSS does not start until " + day(1) + ".");
        assertThat(kit.check(update(reportingTo("BOSS"), reportingTo("BOSS")))).isEmpty();
    }

    @Test
    void acceptsAFutureManagerWhoStartsNoLaterThanTheEmployee() {
        boss.hireDate = day(10);

        assertThat(kit.check(employee("{manager: 'BOSS', hireDate: '%s'}", day(10))))
                .isEmpty();
        assertThat(kit.check(employee("{manager: 'BOSS', hireDate: '%s'}", day(9))))
                .containsExactly(INACTIVE + WARNING);
        assertThat(kit.check(employee("{manager: 'BOSS', hireDate: null}")))
                .containsExactly("/hireDate required", INACTIVE + WARNING);
    }

    @Test
    void refusesToEndAManagersEmploymentWhileReportsStay() {
        givenReports(Map.of(LocalDate.MAX, 1L));

        assertThat(kit.check(bossLeaves(day(0)))).containsExactly(IN_USE);
        assertThat(kit.check(bossLeaves(day(1)))).containsExactly(IN_USE + WARNING);
    }

    @Test
    void countsOnlyTheReportsWhoLeaveAfterTheManager() {
        givenReports(Map.of(day(-5), 2L, day(-6), 1L, day(-7), 4L));

        assertThat(kit.check(bossLeaves(day(-5)))).isEmpty();
        assertThat(messages(kit, bossLeaves(day(-7))))
                .containsExactly(
                        "People still report to this employee after that date (3). Give them another manager first.");
    }

    @Test
    void looksUpReportsOnlyIfTheEndDateMovesEarlier() {
        givenReports(Map.of(LocalDate.MAX, 1L));

        assertThat(kit.check(update(bossUntil(day(-5)), bossUntil(day(-6))))).containsExactly(IN_USE);
        assertThat(kit.check(update(bossUntil(day(-5)), bossUntil(day(-4))))).isEmpty();
        assertThat(kit.check(update(bossUntil(day(-5)), bossUntil(day(-5))))).isEmpty();
        assertThat(kit.calls(ReportsByManager.class)).isZero();
    }

    @Test
    void letsAManagerLeaveAfterTheSameRunHasMovedOrEndedTheirReport() {
        givenReports(Map.of(LocalDate.MAX, 1L));

        assertThat(kit.checkAll(List.of(update(reportingTo("BOSS"), reportingTo("OTHER")), bossLeaves(day(0)))))
                .containsExactly(List.of(), List.of());
        assertThat(kit.checkAll(List.of(update(reportingTo("BOSS"), reportUntil(day(0))), bossLeaves(day(0)))))
                .containsExactly(List.of(), List.of());
    }

    @Test
    void countsANewReportOfTheSameRunOnlyIfItWasAccepted() {
        assertThat(kit.checkAll(List.of(Candidate.of(reportingTo("BOSS")), bossLeaves(day(0)))))
                .containsExactly(List.of(), List.of(IN_USE));
        assertThat(kit.checkAll(List.of(Candidate.of(employee("{manager: 'BOSS', salary: -1}")), bossLeaves(day(0)))))
                .containsExactly(List.of("/salary range"), List.of());
    }

    private void givenReports(Map<LocalDate, Long> countByEndDate) {
        kit.with(ReportsByManager.class, Map.of("BOSS", countByEndDate));
    }

    private static EmployeeInput reportingTo(String manager) {
        return employee("{manager: '%s'}", manager);
    }

    private static EmployeeInput reportUntil(LocalDate end) {
        return employee("{manager: 'BOSS', endDate: '%s'}", end);
    }

    private static EmployeeInput bossUntil(LocalDate end) {
        return employee("{number: 'BOSS', endDate: '%s'}", end);
    }

    private static Candidate<EmployeeInput> bossLeaves(LocalDate end) {
        return update(employee("{number: 'BOSS'}"), bossUntil(end));
    }
}
