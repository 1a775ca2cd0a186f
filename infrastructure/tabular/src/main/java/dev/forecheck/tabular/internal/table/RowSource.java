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

/** A file of one format, opened. */
public interface RowSource extends Closeable {
    /** What was found out about the file, by the name of the option that would override it. */
    Map<String, String> detected();

    /** Null where each row names its own members. */
    @Nullable
    HeaderSearch headerSearch();

    /** Whether a stray delimiter can move values into other columns. */
    default boolean cellsCanShift() {
        return false;
    }

    /** Whether a point is taken as the decimal separator when no value says otherwise. */
    boolean impliesDecimalPoint();

    void read(Predicate<RawRow> rowHandler) throws IOException;

    /** What was guessed or left aside in opening it. */
    List<Fault> notes();

    /** Why no row was found. */
    default ReadException emptyFileError() throws IOException {
        read(row -> true);
        return FaultBuilder.of("required.content").toException();
    }

    @Override
    default void close() throws IOException {}
}
