/**
 * Models a table independently of its file format: raw cells and rows, the header, and the storage of rows on disk. The
 * readers of all formats produce this model.
 */
@NullMarked
package dev.forecheck.tabular.internal.table;

import org.jspecify.annotations.NullMarked;
