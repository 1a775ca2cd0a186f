package dev.forecheck.hr.leave;

public enum LeaveType {
    ANNUAL,
    SICK,
    UNPAID
}
