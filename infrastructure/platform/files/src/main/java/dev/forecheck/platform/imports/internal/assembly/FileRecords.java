package dev.forecheck.platform.imports.internal.assembly;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.imports.internal.layout.FileLayout;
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

/** The upload's records in the order in which they are judged. Its calls block, and must not overlap. */
public final class FileRecords {
    /** Two chunks are in memory at a time, with the records that they refer to. */
    public static final int MAX_CHUNK_ROWS = Heap.BYTES < 400_000_000 ? 1000 : Heap.BYTES < 800_000_000 ? 2500 : 5000;

    private static final int MAX_CHUNK_BYTES = 800 * MAX_CHUNK_ROWS;

    /** For a resource whose lines have no limit of their own. */
    private static final int DEFAULT_MAX_LINES = 5000;

    private static final int MAX_RECORD_BYTES = 16_000_000;

    private final FileLayout layout;
    private final Path folder;
    private final RecordSizeEstimator sizeEstimator;
    private final RowGrouping grouping;
    private final DependencyOrder order;
    private final int maxLines;

    /** The rules see a repeated key only in new records, and would also miss the second one's lines. */
    private final boolean findsDuplicates;

    private final Map<String, NameIndex> nameIndexes = new HashMap<>();

    public FileRecords(FileLayout layout, Path folder) {
        this.folder = folder;
        this.sizeEstimator = new RecordSizeEstimator(layout);
        List<Field> references = Writer.selfReferences(layout.resource()).stream()
                .filter(field -> layout.importsField(field.name()))
                .toList();
        this.layout = layout;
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

    public Sightings newSightings() {
        return new Sightings(folder);
    }

    public FileLayout layout() {
        return layout;
    }

    /** As many records from this place on as are worth one round of statements; none at the end. */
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

    /** The folded keys that the file gives. */
    public Stream<String> keys() {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(record ->
                        recordRow(record).flatMap(row -> FileLayout.foldedValue(row, layout.keyFieldName())).stream());
    }

    /** The record's own row; none for lines whose record is not in the file. */
    public Optional<Row> recordRow(int record) {
        int recordRow = grouping.recordRow(record);
        return recordRow == RowGrouping.NONE
                ? Optional.empty()
                : Optional.of(layout.file().row(recordRow));
    }

    public Stream<Row> mergedRows(int record) {
        return grouping.mergedRows(record).mapToObj(layout.file()::row);
    }

    public int continuedRows() {
        return grouping.continuedRows();
    }

    /** The keys of the upload's own records that a matched reference names. */
    Stream<String> keysWithName(NameMatch match, String text) {
        return Stream.ofNullable(nameIndexes.get(match.field().name()))
                .flatMap(nameIndex -> nameIndex.find(text).boxed())
                .flatMap(record -> Stream.ofNullable(recordRow(record)
                        .orElseThrow()
                        .value(layout.keyFieldName())
                        .json()
                        .textValue()));
    }

    /** Of a record that only says again what an earlier row has said, the one error that is worth reporting. */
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

    /** Says why a reference to another row of the file was not found. */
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
        UploadedRecord uploaded = new UploadedRecord(
                layout,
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

    /** Refused without holding its rows in memory. */
    private UploadedRecord rejectOversized(int record, int[] lines) {
        UploadedRecord uploaded = new UploadedRecord(layout, record, null, Stream.empty(), List.of());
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
