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
 * Reads files that belong together and share their number and date formats. Call {@link #add} for each file, then
 * {@link #settle} once, and then read the rows. The rows are stored on disk, so memory grows by only four bytes a row.
 */
public final class Reading implements Closeable {
    private final ReadOptions options;
    private final Limits limits;
    private final Path scratch;
    private final ValueFormats valueFormats;
    private final List<DiskStringList> rowStores = new ArrayList<>();
    private final List<RowLoader> loaders = new ArrayList<>();

    /**
     * Creates a reader that has no files yet.
     *
     * @param scratch a folder for temporary files; {@link #close} deletes those files
     */
    public Reading(ReadOptions options, Limits limits, Path scratch) {
        this.options = options;
        this.limits = limits;
        this.scratch = scratch;
        this.valueFormats = new ValueFormats(options);
    }

    /**
     * Reads a file of CSV, TSV, xlsx, xls, ods, a JSON array or JSON Lines, and throws {@link Unreadable} if it cannot.
     *
     * @param progress a callback that receives the number of rows read so far at intervals, and may throw to cancel
     */
    public Part add(Path file, List<Column> columns, IntConsumer progress) throws IOException {
        return add(file, columns, Recipe.NONE, progress);
    }

    /**
     * Reads a file as {@link #add(Path, List, IntConsumer)} does, and applies the user's transformation rules in
     * {@code recipe}, such as defaults and replacements, to its cells.
     */
    public Part add(Path file, List<Column> columns, Recipe recipe, IntConsumer progress) throws IOException {
        Header header = new Header(columns, options.map(), recipe);
        try (RowSource source = FormatDetector.open(file, header, options, limits, scratch)) {
            DiskStringList rows = new DiskStringList(scratch, limits);
            rowStores.add(rows);
            RowLoader loader = new RowLoader(source, header, recipe, rows, valueFormats, limits, progress);
            loader.load();
            loaders.add(loader);
            return new Part(rows, loader, source.detected());
        } catch (ReadException e) {
            throw new Unreadable(e.fault(), e.part());
        }
    }

    /**
     * Decides the decimal separator and the date order for all files that were added. It throws {@link Unreadable} if
     * the values leave either one ambiguous.
     */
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

    /**
     * Returns warnings about the assumptions that {@link #settle} made in deciding the number and date formats, where
     * they could have changed a value.
     */
    public List<Fault> notes() {
        return valueFormats.notes();
    }

    /**
     * Returns the formats that the files share, under the keys {@code decimal}, {@code dateOrder},
     * {@code twoDigitYears} and {@code currency}. A key is left out if no option set it and no value depends on it.
     */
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
