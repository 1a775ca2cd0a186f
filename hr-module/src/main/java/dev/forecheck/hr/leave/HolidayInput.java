package dev.forecheck.hr.leave;

import dev.forecheck.platform.resource.Day;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.validation.Unique;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record HolidayInput(
        @NotNull @Unique(entity = Holiday.class) @Day @Nullable
        LocalDate date,

        @NotBlank @Text @Nullable String name) implements RecordInput {}
