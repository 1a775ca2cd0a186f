package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.Source;
import dev.forecheck.tabular.internal.table.Spool;
import dev.forecheck.tabular.internal.values.Conventions;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * Reads files that belong together: {@link #add} each, {@link #settle} their formats, then take their rows. Memory
 * grows by four bytes a row.
 */
public final class Reading implements Closeable {
    private final ReadOptions options;
    private final Limits limits;
    private final Path scratch;
    private final Conventions conventions;
    private final List<Spool> spools = new ArrayList<>();
    private final List<Intake> files = new ArrayList<>();

    /** @param scratch a folder for temporary files, which {@link #close} removes */
    public Reading(ReadOptions options, Limits limits, Path scratch) {
        this.options = options;
        this.limits = limits;
        this.scratch = scratch;
        this.conventions = new Conventions(options);
    }

    /**
     * Reads CSV, TSV, xlsx, a JSON array or JSON Lines, or throws {@link Unreadable}.
     *
     * @param progress hears the number of rows now and then, and may throw to stop
     */
    public Part add(Path file, List<Column> columns, IntConsumer progress) throws IOException {
        return add(file, columns, Recipe.NONE, progress);
    }

    public Part add(Path file, List<Column> columns, Recipe recipe, IntConsumer progress) throws IOException {
        Header header = new Header(columns, options.map(), recipe);
        try (Source source = FormatDetector.open(file, header, options, limits, scratch)) {
            Spool rows = new Spool(scratch, limits);
            spools.add(rows);
            Intake intake = new Intake(source, header, recipe, rows, conventions, limits);
            intake.run(progress);
            files.add(intake);
            return new Part(rows, intake, source.detected());
        } catch (ReadException e) {
            throw new Unreadable(e.fault(), e.part());
        }
    }

    /** Decides the decimal separator and the order of dates, or throws {@link Unreadable} if that would be a guess. */
    public void settle() {
        for (int part = 0; part < files.size(); part++) {
            Optional<Fault> question = files.get(part).swapped.settle(options.dateOrder());
            if (question.isPresent()) {
                throw new Unreadable(question.get(), part);
            }
        }
        try {
            conventions.settle();
        } catch (ReadException e) {
            throw new Unreadable(e.fault(), e.part());
        }
    }

    /** What {@link #settle} has presumed. */
    public List<Fault> notes() {
        return conventions.notes();
    }

    /** {@code decimal}, {@code dateOrder}, {@code twoDigitYears} and {@code currency}, where they matter. */
    public Map<String, String> detected() {
        return conventions.detected();
    }

    @Override
    public void close() throws IOException {
        for (Spool spool : spools) {
            spool.close();
        }
    }
}
