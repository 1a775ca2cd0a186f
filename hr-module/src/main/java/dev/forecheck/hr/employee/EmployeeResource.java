package dev.forecheck.hr.employee;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Today;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

@Singleton
public class EmployeeResource extends Resource<Employee, EmployeeInput> {
    /** Employees, their leave and the holidays constrain one another, so their writes take turns. */
    public static final Optional<String> STAFF_LOCK = Optional.of("staff");

    EmployeeResource(Contexts contexts) {
        super(contexts, "employees", Employee.class, EmployeeInput.class);
    }

    @Override
    protected Optional<String> lock() {
        return STAFF_LOCK;
    }

    /** The employment ends today, unless it has ended or has yet to begin. */
    @Override
    protected Optional<ObjectNode> insteadOfDelete(Employee employee) {
        LocalDate end = Collections.max(List.of(Today.date(), employee.hireDate));
        LocalDate planned = employee.endDate;
        return Optional.of(JsonNodeFactory.instance
                .objectNode()
                .put("endDate", (planned != null && planned.isBefore(end) ? planned : end).toString()));
    }
}
