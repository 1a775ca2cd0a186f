package dev.forecheck.tabular;

/**
 * How large one file may be.
 *
 * @param bytes of a workbook, once unpacked
 */
public record Limits(int rows, long bytes) {}
