package dev.forecheck.hr.leave;

import dev.forecheck.hr.employee.Employee;
import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Day;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public record LeaveInput(
        @Code @Unique(entity = LeaveRequest.class) @Nullable String id,

        @NotBlank @Code @Exists(entity = Employee.class) @Nullable
        String employee,

        @NotNull @Nullable LeaveType type,
        @NotNull @Day @Nullable LocalDate from,
        @NotNull @Day @Nullable LocalDate to,
        @Nullable LeaveStatus status)
        implements RecordInput {

    Optional<LeavePeriod> period() {
        return LeavePeriod.of(id, type, from, to);
    }

    /**
     * Returns whether the leave is requested or approved. A missing status counts too, since the default is requested.
     */
    boolean reservesDays() {
        return status == null || status.isOpen();
    }
}
