package dev.forecheck.platform.imports.internal.assembly;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
import dev.forecheck.platform.imports.internal.layout.IgnoredColumn;
import dev.forecheck.platform.imports.internal.layout.ImportFinding;
import dev.forecheck.platform.imports.internal.options.NameMatch;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.tabular.Row;
import dev.forecheck.validation.Sightings;
import dev.forecheck.validation.Violation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Provides the records of an upload in chunks, in the order in which they are validated. A record is identified by its
 * index in the order of the file. The methods block on disk access and must not be called concurrently.
 */
public final class FileRecords {
    /**
     * A chunk ends once it has this many rows. The limit depends on the heap size, because two chunks are in memory at
     * a time, together with the stored records that they refer to.
     */
    public static final int MAX_CHUNK_ROWS = Heap.BYTES < 400_000_000 ? 1000 : Heap.BYTES < 800_000_000 ? 2500 : 5000;

    private static final int MAX_CHUNK_BYTES = 800 * MAX_CHUNK_ROWS;

    /** An imported record can have at most this many lines if its resource declares no limit of its own. */
    private static final int DEFAULT_MAX_LINES = 5000;

    private static final int MAX_RECORD_BYTES = 16_000_000;

    private final FileLayout layout;
    private final Path folder;
    private final RecordSizeEstimator sizeEstimator;
    private final CellAccounting accounting;
    private final RecordAssembler assembler;
    private final RowGrouping grouping;
    private final DependencyOrder order;
    private final int maxLines;

    /**
     * This flag is set if duplicate keys must be detected while records are assembled, which is so for upserts and for
     * a separate lines file. Validation detects a duplicate key only among new records, and it would also report the
     * lines of the second record as missing.
     */
    private final boolean findsDuplicates;

    private final Map<String, NameIndex> nameIndexes = new HashMap<>();

    public FileRecords(FileLayout layout, List<IgnoredColumn> doubtfulColumns, Path folder) {
        this.folder = folder;
        this.sizeEstimator = new RecordSizeEstimator(layout);
        List<Field> references = Writer.selfReferences(layout.resource()).stream()
                .filter(field -> layout.importsField(field.name()))
                .toList();
        this.layout = layout;
        this.accounting = new CellAccounting(layout, doubtfulColumns);
        this.assembler = new RecordAssembler(layout, accounting);
        this.findsDuplicates = layout.request().upsert() || layout.hasSeparateLinesFile();
        this.grouping = new RowGrouping(layout, findsDuplicates || !references.isEmpty(), newSightings());
        layout.valueOptions().matches().stream()
                .filter(match -> references.contains(match.field()))
                .forEach(match ->
                        nameIndexes.put(match.field().name(), new NameIndex(layout, grouping, match, newSightings())));
        this.order = new DependencyOrder(layout, grouping, references, this::findReferencedRecord);
        this.maxLines = layout.resource().linesField().flatMap(Field::mostLines).orElse(DEFAULT_MAX_LINES);
    }

    public int size() {
        return grouping.size();
    }

    /**
     * Creates an empty index of unique values, with which duplicates are found across the chunks of an import. The
     * index moves to the import's temporary folder when it grows large.
     */
    public Sightings newSightings() {
        return new Sightings(folder);
    }

    public CellAccounting accounting() {
        return accounting;
    }

    public FileLayout layout() {
        return layout;
    }

    /**
     * Assembles the next chunk of records, beginning at this position in the validation order. A chunk holds as many
     * records as are validated and stored with one batch of statements, and is empty after the last record.
     */
    public List<UploadedRecord> chunk(int from) {
        List<UploadedRecord> chunk = new ArrayList<>();
        int rows = 0;
        long bytes = 0;
        for (int position = from; position < size() && rows < MAX_CHUNK_ROWS && bytes < MAX_CHUNK_BYTES; position++) {
            int record = order.recordAt(position);
            int[] lines = grouping.lines(record).toArray();
            long estimatedBytes = sizeEstimator.estimateBytes(grouping.recordRow(record), lines);
            UploadedRecord uploaded = lines.length > maxLines || estimatedBytes > MAX_RECORD_BYTES
                    ? rejectOversized(record, lines)
                    : assemble(record);
            chunk.add(uploaded);
            RecordSizeEstimator.JsonSize size = RecordSizeEstimator.sizeOf(uploaded.document);
            rows += Math.max(1, size.containers() - 2);
            bytes += Math.max(estimatedBytes, size.characters());
        }
        return chunk;
    }

    /** Returns the keys that the file gives for its records, normalized by {@code Keys.fold}. */
    public Stream<String> keys() {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(record ->
                        recordRow(record).flatMap(row -> FileLayout.foldedValue(row, layout.keyFieldName())).stream());
    }

    /**
     * Returns the row that holds the record's own fields, or nothing for lines whose record is missing from the main
     * file.
     */
    public Optional<Row> recordRow(int record) {
        int recordRow = grouping.recordRow(record);
        return recordRow == RowGrouping.NONE
                ? Optional.empty()
                : Optional.of(layout.file().row(recordRow));
    }

    /** Returns the further rows with the record's key that the {@code distinct} option has merged into it. */
    public Stream<Row> mergedRows(int record) {
        return grouping.mergedRows(record).mapToObj(layout.file()::row);
    }

    /**
     * Returns the number of rows that left the record's own columns, such as an order's customer, empty and were
     * therefore read as further lines of the record above them.
     */
    public int continuedRows() {
        return grouping.continuedRows();
    }

    /**
     * Returns the keys of the records in the upload itself that have this name or e-mail address, for a reference that
     * uses the {@code match} option.
     */
    Stream<String> keysWithName(NameMatch match, String text) {
        return Stream.ofNullable(nameIndexes.get(match.field().name()))
                .flatMap(nameIndex -> nameIndex.find(text).boxed())
                .flatMap(record -> Stream.ofNullable(recordRow(record)
                        .orElseThrow()
                        .value(layout.keyFieldName())
                        .json()
                        .textValue()));
    }

    /**
     * Returns the only error worth reporting for a rejected record that exactly repeats an earlier row: a duplicate
     * error that suggests {@code distinct=true}. The result is empty if the record is not such a repetition.
     */
    public Optional<ImportFinding> identicalRowError(UploadedRecord uploaded, List<ImportFinding> errors) {
        return errors.stream()
                .filter(error -> error.violation().code().equals("duplicate")
                        && layout.keyFieldName().equals(error.field()))
                .filter(error -> error.violation().params().get("first") instanceof Integer first
                        && layout.file().indexOf(first) >= 0
                        && haveSameValues(
                                layout.file().row(layout.file().indexOf(first)),
                                uploaded.recordRow().orElseThrow()))
                .findFirst()
                .map(error -> error.withViolation(error.violation()
                        .variant("identical")
                        .suggesting(List.of("true"))
                        .atParameter("distinct")));
    }

    private boolean haveSameValues(Row one, Row other) {
        return layout.recordFields().stream()
                .allMatch(field -> one.value(field.name()).equals(other.value(field.name())));
    }

    private int findReferencedRecord(String field, String text) {
        NameIndex nameIndex = nameIndexes.get(field);
        int[] found = nameIndex == null
                ? new int[] {grouping.find(text)}
                : nameIndex.find(text).toArray();
        return found.length == 1 ? found[0] : RowGrouping.NONE;
    }

    public Stream<Row> lines(int record) {
        return grouping.lines(record)
                .mapToObj(line -> requireNonNull(layout.lines()).row(line));
    }

    /**
     * Rewrites a {@code not_found} error to say that the referenced record is in the file but was rejected, and in
     * which row. Any other error is returned unchanged.
     */
    public Violation explainRejectedReference(int record, Violation error, BitSet rejected) {
        int parent = error.code().equals("not_found") && !error.pointer().isEmpty()
                ? order.parent(record, error.pointer().substring(1))
                : RowGrouping.NONE;
        return parent == RowGrouping.NONE || !rejected.get(parent)
                ? error
                : error.variant("rejectedRow")
                        .param("row", recordRow(parent).orElseThrow().number())
                        .suggesting(List.of());
    }

    private UploadedRecord assemble(int record) {
        UploadedRecord uploaded = assembler.assemble(
                record,
                recordRow(record).orElse(null),
                mergedRows(record),
                lines(record).toList());
        grouping.suspectedMalformedLine(record)
                .ifPresent(row -> uploaded.fatalErrors.add(uploaded.locate(
                        Violation.error("malformed_row").variant("doubt").param("row", row))));
        int first = findsDuplicates && !layout.isFlat()
                ? uploaded.foldedKey().map(grouping::find).orElse(record)
                : record;
        if (first != record) {
            uploaded.fatalErrors.add(uploaded.locate(Violation.error("duplicate")
                    .variant("row")
                    .param(
                            "value",
                            uploaded.document.path(layout.keyFieldName()).asText())
                    .param("first", recordRow(first).orElseThrow().number())
                    .at(layout.keyFieldName())));
        }
        for (String field : order.cyclicFields(record)) {
            uploaded.fieldErrors.add(Violation.error("cycle")
                    .variant("file")
                    .param("value", uploaded.document.path(field).asText())
                    .param(
                            "row",
                            recordRow(order.parent(record, field)).orElseThrow().number())
                    .at(field));
        }
        return uploaded;
    }

    /**
     * Creates a rejected placeholder for a record that has too many lines or bytes, without loading its rows into
     * memory.
     */
    private UploadedRecord rejectOversized(int record, int[] lines) {
        UploadedRecord uploaded = new UploadedRecord(layout, record, null);
        Violation error = lines.length > maxLines
                ? Violation.error("length").variant("itemsMax").param("max", maxLines)
                : Violation.error("length").variant("record");
        int row = lines(record).findFirst().orElseThrow().number();
        uploaded.fatalErrors.add(new ImportFinding(
                layout.linesPartName(),
                row,
                null,
                layout.resource().linesField().orElseThrow().name(),
                error,
                null));
        return uploaded;
    }
}
