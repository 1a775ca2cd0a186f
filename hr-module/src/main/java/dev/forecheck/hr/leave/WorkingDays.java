package dev.forecheck.hr.leave;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts working days, which are Monday to Friday except for holidays.
 *
 * @param holidays a function that returns the holidays of a year, or null if the year has none
 */
record WorkingDays(Function<Integer, @Nullable Set<LocalDate>> holidays) {

    static Set<Integer> years(Stream<LeavePeriod> periods) {
        return periods.flatMapToInt(LeavePeriod::years).boxed().collect(Collectors.toSet());
    }

    boolean isWorking(LocalDate day) {
        Set<LocalDate> holidaysOfYear = holidays.apply(day.getYear());
        return day.getDayOfWeek() != DayOfWeek.SATURDAY
                && day.getDayOfWeek() != DayOfWeek.SUNDAY
                && (holidaysOfYear == null || !holidaysOfYear.contains(day));
    }

    int count(LeavePeriod period) {
        return (int) period.from()
                .datesUntil(period.to().plusDays(1))
                .filter(this::isWorking)
                .count();
    }

    /** Counts the working days of annual leave that fall in one calendar year. */
    int annualLeave(List<LeavePeriod> periods, int year) {
        return (int) periods.stream()
                .filter(period -> period.annual()
                        && period.from().getYear() <= year
                        && period.to().getYear() >= year)
                .flatMap(period -> period.from().datesUntil(period.to().plusDays(1)))
                .filter(day -> day.getYear() == year && isWorking(day))
                .count();
    }
}
