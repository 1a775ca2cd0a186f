package dev.forecheck.hr.leave;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.employee.Employee;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/hr/employees/{key}/leave-balance")
@Tag(name = Hr.NAME)
public class LeaveBalanceRoute {

    private final LeaveByYear leave;
    private final HolidaysByYear holidays;

    /**
     * Shows an employee's annual leave in one calendar year.
     *
     * @param used the number of working days of requested and approved annual leave
     */
    public record LeaveBalance(int year, int allowance, int used, int remaining) {}

    LeaveBalanceRoute(LeaveByYear leave, HolidaysByYear holidays) {

        this.leave = leave;
        this.holidays = holidays;
    }

    @GET
    @Validated
    @WithSession(Hr.NAME)
    @Operation(operationId = "getLeaveBalance", summary = "Annual leave in one year, by default this one")
    public Uni<LeaveBalance> balance(
            @PathParam("key") String number, @QueryParam("year") @Min(1) @Max(9999) @Nullable Integer asked) {
        int year = asked == null ? Today.date().getYear() : asked;
        LeaveByYear.Year key = new LeaveByYear.Year(number, year);
        return Employee.<Employee>findById(number)
                .onItem()
                .ifNull()
                .failWith(NotFoundException::new)
                .chain(employee -> leave.load(Set.of(key))
                        .chain(periods -> holidays.load(Set.of(year)).map(holidaysByYear -> {
                            int used = new WorkingDays(holidaysByYear::get)
                                    .annualLeave(periods.getOrDefault(key, List.of()), year);
                            boolean employed = year >= employee.hireDate.getYear()
                                    && (employee.endDate == null || year <= employee.endDate.getYear());
                            // Leave in a year outside the current employment shows that the employee worked here
                            // before, so that year has an allowance too.
                            int allowance = employed || used > 0 ? employee.annualLeaveDays : 0;
                            return new LeaveBalance(year, allowance, used, allowance - used);
                        })));
    }
}
