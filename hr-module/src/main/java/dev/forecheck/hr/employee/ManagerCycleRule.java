package dev.forecheck.hr.employee;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.hierarchy.Ancestors;
import dev.forecheck.hr.hierarchy.NoCycleRule;
import jakarta.inject.Singleton;

@Singleton
public class ManagerCycleRule extends NoCycleRule<EmployeeInput> {

    public ManagerCycleRule() {
        super(EmployeeInput.class, ManagerAncestors.class, EmployeeInput::number, EmployeeInput::manager, "manager");
    }

    @Singleton
    static class ManagerAncestors extends Ancestors {
        ManagerAncestors(Hr hr) {
            super(hr, "hr.employees", "number", "manager");
        }
    }
}
