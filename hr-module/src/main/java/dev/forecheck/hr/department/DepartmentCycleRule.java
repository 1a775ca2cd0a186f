package dev.forecheck.hr.department;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.hierarchy.Ancestors;
import dev.forecheck.hr.hierarchy.NoCycleRule;
import jakarta.inject.Singleton;

@Singleton
public class DepartmentCycleRule extends NoCycleRule<DepartmentInput> {

    public DepartmentCycleRule() {
        super(
                DepartmentInput.class,
                DepartmentAncestors.class,
                DepartmentInput::code,
                DepartmentInput::parent,
                "parent");
    }

    @Singleton
    static class DepartmentAncestors extends Ancestors {
        DepartmentAncestors(Hr hr) {
            super(hr, "hr.departments", "code", "parent");
        }
    }
}
