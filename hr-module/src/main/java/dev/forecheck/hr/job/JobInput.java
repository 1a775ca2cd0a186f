package dev.forecheck.hr.job;

import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Money;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.validation.Unique;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public record JobInput(
        @NotBlank @Code @Unique(entity = Job.class) @Nullable
        String code,

        @NotBlank @Text @Nullable String title,
        @Money @Nullable BigDecimal minSalary,
        @Money @Nullable BigDecimal maxSalary)
        implements RecordInput {}
