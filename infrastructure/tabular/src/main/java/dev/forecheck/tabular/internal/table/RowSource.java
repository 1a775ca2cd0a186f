package dev.forecheck.tabular.internal.table;

import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the raw rows of an open file. There is one implementation for each file format. */
public interface RowSource extends Closeable {
    /**
     * Returns what was detected about the file, such as its encoding. Where an option can override a detail, the key is
     * that option's name.
     */
    Map<String, String> detected();

    /** Returns the result of searching for the header row, or null for JSON, where each row names its own members. */
    @Nullable
    HeaderSearch headerSearch();

    /** Returns whether a stray or missing delimiter can shift a row's values into other columns. */
    default boolean cellsCanShift() {
        return false;
    }

    /**
     * Returns whether the file's format implies a decimal point, which applies if no value proves another separator.
     */
    boolean impliesDecimalPoint();

    /** Passes the file's rows to the handler, from the first on, until they end or the handler returns false. */
    void read(Predicate<RawRow> rowHandler) throws IOException;

    /**
     * Returns warnings about what was guessed or skipped in opening the file, such as its encoding or another sheet.
     */
    List<Fault> notes();

    /**
     * Returns the error for a file in which no row was found. The file is read once more first, so that a syntax error
     * which hid the rows is thrown instead.
     */
    default ReadException emptyFileError() throws IOException {
        read(row -> true);
        return FaultBuilder.of("required.content").toException();
    }

    @Override
    default void close() throws IOException {}
}
