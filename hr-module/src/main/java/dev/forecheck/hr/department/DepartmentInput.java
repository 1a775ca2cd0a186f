package dev.forecheck.hr.department;

import dev.forecheck.hr.employee.EmployeesByNumber;
import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import jakarta.validation.constraints.NotBlank;
import org.jspecify.annotations.Nullable;

public record DepartmentInput(
        @NotBlank @Code @Unique(DepartmentsByCode.class) @Nullable
        String code,

        @NotBlank @Text @Unique(value = DepartmentsByName.class, scope = "parent") @Nullable
        String name,

        @Code @Exists(DepartmentsByCode.class) @Nullable String parent,
        @Code @Exists(EmployeesByNumber.class) @Nullable String manager)
        implements RecordInput {}
