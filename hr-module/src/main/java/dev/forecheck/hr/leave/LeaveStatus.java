package dev.forecheck.hr.leave;

public enum LeaveStatus {
    REQUESTED,
    APPROVED,
    REJECTED,
    CANCELLED;

    /**
     * Returns whether leave in this status reserves its days, so that they count for overlaps and for the allowance.
     */
    boolean isOpen() {
        return this == REQUESTED || this == APPROVED;
    }
}
