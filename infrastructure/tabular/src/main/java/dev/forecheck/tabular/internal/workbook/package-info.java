/**
 * Reads xlsx, xls and ods workbooks as a stream of rows, with limits that keep a small file from taking a large amount of memory.
 */
@NullMarked
package dev.forecheck.tabular.internal.workbook;

import org.jspecify.annotations.NullMarked;
