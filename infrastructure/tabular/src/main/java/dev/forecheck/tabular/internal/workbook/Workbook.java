package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Gives access to the sheets of an open spreadsheet file. There is one implementation for each file format. */
interface Workbook extends Closeable {
    /** A workbook may have at most this many sheets. One with more is refused with the same error as a damaged file. */
    int MAX_SHEETS = 10_000;

    record Sheet(String name, boolean hidden) {}

    /** Streams the rows of one sheet, without loading the sheet into memory. */
    interface SheetReader extends Closeable {
        /** Reads the next row into the builder, and returns false instead if the sheet has ended. */
        boolean readRow(RowBuilder row) throws IOException, XMLStreamException;

        @Override
        default void close() throws IOException {}
    }

    /** Returns the usual file extension of the format. */
    String format();

    List<Sheet> sheets();

    /** Opens the sheet at this index of {@link #sheets}. Only one sheet is read at a time. */
    SheetReader open(int sheet) throws IOException, XMLStreamException;

    /** Collects a sheet's merged ranges ahead of its rows, if the format lists them after the rows. */
    default void findMergedCells(int sheet, MergedCells merged) throws IOException {}

    /** Returns the error for a workbook that is damaged or that exceeds a limit on its structure. */
    static ReadException damaged() {
        return FaultBuilder.of("format.workbook").toException();
    }
}
