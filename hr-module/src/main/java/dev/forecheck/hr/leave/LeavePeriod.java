package dev.forecheck.hr.leave;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds the period of one leave request. Both the first and the last day are included. */
record LeavePeriod(@Nullable String id, boolean annual, LocalDate from, LocalDate to) {
    static final int MAX_YEARS = 10;

    /** Returns the period, or nothing if a date is missing or the dates are out of order or too far apart. */
    static Optional<LeavePeriod> of(
            @Nullable String id, @Nullable LeaveType type, @Nullable LocalDate from, @Nullable LocalDate to) {
        return from == null || to == null || to.isBefore(from) || isTooLong(from, to)
                ? Optional.empty()
                : Optional.of(new LeavePeriod(id, type == LeaveType.ANNUAL, from, to));
    }

    static boolean isTooLong(LocalDate from, LocalDate to) {
        return to.isAfter(from.plusYears(MAX_YEARS));
    }

    boolean overlaps(LeavePeriod other) {
        return !from.isAfter(other.to) && !other.from.isAfter(to);
    }

    IntStream years() {
        return IntStream.rangeClosed(from.getYear(), to.getYear());
    }
}
