package dev.forecheck.hr.department;

import dev.forecheck.hr.employee.Employee;
import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import jakarta.validation.constraints.NotBlank;
import org.jspecify.annotations.Nullable;

public record DepartmentInput(
        @NotBlank @Code @Unique(entity = Department.class) @Nullable
        String code,

        @NotBlank @Text @Unique(entity = Department.class, scope = "parent") @Nullable
        String name,

        @Code @Exists(entity = Department.class) @Nullable String parent,
        @Code @Exists(entity = Employee.class) @Nullable String manager)
        implements RecordInput {}
