package dev.forecheck.hr.department;

import static dev.forecheck.hr.HrFixtures.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.hr.hierarchy.NoCycleRuleTest;
import org.junit.jupiter.api.Test;

class DepartmentCycleRuleTest extends NoCycleRuleTest<DepartmentInput> {
    DepartmentCycleRuleTest() {
        super(new DepartmentCycleRule(), DepartmentCycleRule.DepartmentAncestors.class, "parent");
        for (String code : KEYS) {
            Department department = new Department();
            department.code = code;
            kit.storing(department);
        }
    }

    @Override
    protected DepartmentInput input(String code, String parent) {
        return new DepartmentInput(code, "Department " + code, parent, null);
    }

    @Test
    void namesTheParentInTheMessage() {
        assertThat(messages(kit, move("A", null, "C")))
                .containsExactly("Under C, this department would be part of itself.");
    }
}
