package dev.forecheck.hr.employee;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.NarrowLocks;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.validation.Keys;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Singleton
public class EmployeeResource extends Resource<Employee, EmployeeInput> implements NarrowLocks<Employee> {
    /** Employees, their leave and the holidays constrain one another. A holiday or an import holds this alone. */
    public static final Optional<String> STAFF_LOCK = Optional.of("staff");

    EmployeeResource(Contexts contexts) {
        super(contexts, "employees", Employee.class, EmployeeInput.class);
    }

    @Override
    protected Optional<String> lock() {
        return STAFF_LOCK;
    }

    /** The lock that stands for one employee with their leave. */
    public static Lock lockOf(String number, boolean shared) {
        return new Lock("employee/" + Keys.fold(number), shared);
    }

    /** The manager must not leave meanwhile, and nobody may join or move while a move is judged for a cycle. */
    @Override
    public Stream<Lock> locks(JsonNode employee, @Nullable Employee stored) {
        Stream.Builder<Lock> locks = Stream.builder();
        String manager = employee.path("manager").textValue();
        if (manager != null) {
            locks.add(lockOf(manager, true));
        }
        if (stored != null) {
            locks.add(lockOf(stored.number, false));
        }
        if (manager != null && (stored == null || !Keys.same(manager, stored.manager))) {
            locks.add(new Lock("managers", stored == null));
        }
        return locks.build();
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
