package dev.forecheck.tabular;

/**
 * Limits the size of each file that is read.
 *
 * @param rows the maximum number of data rows
 * @param bytes the maximum size of a workbook after it has been unzipped
 */
public record Limits(int rows, long bytes) {}
