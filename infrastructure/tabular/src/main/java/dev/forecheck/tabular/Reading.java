package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.DiskStringList;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.RowSource;
import dev.forecheck.tabular.internal.values.ValueFormats;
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
    private final ValueFormats valueFormats;
    private final List<DiskStringList> rowStores = new ArrayList<>();
    private final List<RowLoader> loaders = new ArrayList<>();

    /** @param scratch a folder for temporary files, which {@link #close} removes */
    public Reading(ReadOptions options, Limits limits, Path scratch) {
        this.options = options;
        this.limits = limits;
        this.scratch = scratch;
        this.valueFormats = new ValueFormats(options);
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
        try (RowSource source = FormatDetector.open(file, header, options, limits, scratch)) {
            DiskStringList rows = new DiskStringList(scratch, limits);
            rowStores.add(rows);
            RowLoader loader = new RowLoader(source, header, recipe, rows, valueFormats, limits);
            loader.load(progress);
            loaders.add(loader);
            return new Part(rows, loader, source.detected());
        } catch (ReadException e) {
            throw new Unreadable(e.fault(), e.part());
        }
    }

    /** Decides the decimal separator and the order of dates, or throws {@link Unreadable} if that would be a guess. */
    public void settle() {
        for (int part = 0; part < loaders.size(); part++) {
            Optional<Fault> ambiguity = loaders.get(part).swappedDates.resolve(options.dateOrder());
            if (ambiguity.isPresent()) {
                throw new Unreadable(ambiguity.get(), part);
            }
        }
        try {
            valueFormats.resolve();
        } catch (ReadException e) {
            throw new Unreadable(e.fault(), e.part());
        }
    }

    /** What {@link #settle} has presumed. */
    public List<Fault> notes() {
        return valueFormats.notes();
    }

    /** {@code decimal}, {@code dateOrder}, {@code twoDigitYears} and {@code currency}, where they matter. */
    public Map<String, String> detected() {
        return valueFormats.detected();
    }

    @Override
    public void close() throws IOException {
        for (DiskStringList rowStore : rowStores) {
            rowStore.close();
        }
    }
}
