package dev.forecheck.hr.leave;

public enum LeaveStatus {
    REQUESTED,
    APPROVED,
    REJECTED,
    CANCELLED;

    /** Whether the leave holds its days. */
    boolean isOpen() {
        return this == REQUESTED || this == APPROVED;
    }
}
