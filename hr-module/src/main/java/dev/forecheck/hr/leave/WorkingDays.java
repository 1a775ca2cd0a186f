package dev.forecheck.hr.leave;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Monday to Friday, less the holidays of each year. */
record WorkingDays(Function<Integer, @Nullable Set<LocalDate>> holidays) {

    static Set<Integer> years(Stream<Span> spans) {
        return spans.flatMapToInt(Span::years).boxed().collect(Collectors.toSet());
    }

    boolean isWorking(LocalDate day) {
        Set<LocalDate> free = holidays.apply(day.getYear());
        return day.getDayOfWeek() != DayOfWeek.SATURDAY
                && day.getDayOfWeek() != DayOfWeek.SUNDAY
                && (free == null || !free.contains(day));
    }

    int in(Span span) {
        return (int) span.from()
                .datesUntil(span.to().plusDays(1))
                .filter(this::isWorking)
                .count();
    }

    /** The days of annual leave that fall in one calendar year. */
    int annualLeave(List<Span> spans, int year) {
        return (int) spans.stream()
                .filter(span -> span.annual()
                        && span.from().getYear() <= year
                        && span.to().getYear() >= year)
                .flatMap(span -> span.from().datesUntil(span.to().plusDays(1)))
                .filter(day -> day.getYear() == year && isWorking(day))
                .count();
    }
}
