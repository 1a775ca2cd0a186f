package dev.forecheck.hr.leave;

import static dev.forecheck.hr.leave.LeaveStatus.APPROVED;
import static dev.forecheck.hr.leave.LeaveStatus.CANCELLED;
import static dev.forecheck.hr.leave.LeaveStatus.REJECTED;
import static dev.forecheck.hr.leave.LeaveStatus.REQUESTED;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.hr.employee.EmployeeResource;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.platform.resource.NarrowLocks;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.KeySequence;
import dev.forecheck.validation.Loaded;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Singleton
class LeaveRequestResource extends Resource<LeaveRequest, LeaveInput> implements NarrowLocks<LeaveRequest> {
    private static final LifeCycle<LeaveStatus> LIFE_CYCLE = new LifeCycle<>(
            List.of(REQUESTED),
            Set.of(REQUESTED),
            Set.of(REQUESTED, REJECTED, CANCELLED),
            List.of(
                    new LifeCycle.Step<>("approve", Set.of(REQUESTED), APPROVED, true),
                    new LifeCycle.Step<>("reject", Set.of(REQUESTED), REJECTED, false),
                    new LifeCycle.Step<>("cancel", Set.of(REQUESTED, APPROVED), CANCELLED, false),
                    new LifeCycle.Step<>(ShortenRule.STEP, Set.of(APPROVED), APPROVED, false, List.of("to"))));
    private static final KeySequence IDS = new KeySequence("hr.leave_ids", "LR-");

    LeaveRequestResource(Contexts contexts) {
        super(contexts, "leave-requests", LeaveRequest.class, LeaveInput.class);
    }

    @Override
    public Optional<LifeCycle<?>> lifeCycle() {
        return Optional.of(LIFE_CYCLE);
    }

    @Override
    public Optional<KeySequence> keySequence() {
        return Optional.of(IDS);
    }

    @Override
    protected Optional<String> lock() {
        return EmployeeResource.STAFF_LOCK;
    }

    @Override
    public Stream<Lock> locks(JsonNode request, @Nullable LeaveRequest stored) {
        return Stream.concat(
                        Stream.ofNullable(request.path("employee").textValue()),
                        Stream.ofNullable(stored).map(old -> old.employee))
                .map(number -> EmployeeResource.lockOf(number, false));
    }

    @Override
    protected void complete(LeaveRequest request, Loaded loaded) {
        WorkingDays calendar = new WorkingDays(loaded.found(HolidaysByYear.class)::get);
        request.days = LeavePeriod.of(request.id, request.type, request.from, request.to)
                .map(calendar::count)
                .orElse(0);
    }
}
