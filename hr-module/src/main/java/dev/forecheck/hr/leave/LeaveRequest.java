package dev.forecheck.hr.leave;

import dev.forecheck.hr.Hr;
import dev.forecheck.hr.HrRecord;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.LocalDate;

@Entity
@Table(schema = Hr.NAME, name = "leave_requests")
public class LeaveRequest extends HrRecord {
    String id;

    @Listed
    @Searched
    String employee;

    @Listed
    @Enumerated(EnumType.STRING)
    LeaveType type;

    @Listed
    @Column(name = "first_day")
    LocalDate from;

    @Listed
    @Column(name = "last_day")
    LocalDate to;

    @Listed
    @Enumerated(EnumType.STRING)
    LeaveStatus status;

    @Listed
    int days;

    @Override
    public String key() {
        return id;
    }

    LeavePeriod period() {
        return new LeavePeriod(id, type == LeaveType.ANNUAL, from, to);
    }
}
