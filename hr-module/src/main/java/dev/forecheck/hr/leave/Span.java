package dev.forecheck.hr.leave;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The days of one leave request, both ends included. */
record Span(@Nullable String id, boolean annual, LocalDate from, LocalDate to) {
    static final int MOST_YEARS = 10;

    /** Empty while a date is missing, or the dates are out of order or too far apart. */
    static Optional<Span> of(
            @Nullable String id, @Nullable LeaveType type, @Nullable LocalDate from, @Nullable LocalDate to) {
        return from == null || to == null || to.isBefore(from) || isTooLong(from, to)
                ? Optional.empty()
                : Optional.of(new Span(id, type == LeaveType.ANNUAL, from, to));
    }

    static boolean isTooLong(LocalDate from, LocalDate to) {
        return to.isAfter(from.plusYears(MOST_YEARS));
    }

    boolean overlaps(Span other) {
        return !from.isAfter(other.to) && !other.from.isAfter(to);
    }

    IntStream years() {
        return IntStream.rangeClosed(from.getYear(), to.getYear());
    }
}
