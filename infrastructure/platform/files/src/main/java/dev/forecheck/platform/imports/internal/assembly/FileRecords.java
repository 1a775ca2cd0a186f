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
    public static final int CHUNK_ROWS = Heap.BYTES < 400_000_000 ? 1000 : Heap.BYTES < 800_000_000 ? 2500 : 5000;

    private static final int CHUNK_BYTES = 800 * CHUNK_ROWS;

    /** For a resource whose lines have no limit of their own. */
    private static final int MOST_LINES = 5000;

    private static final int RECORD_BYTES = 16_000_000;

    private final FileLayout layout;
    private final Path folder;
    private final RecordWeights weights;
    private final RowGrouping grouping;
    private final ParentsFirst order;
    private final int mostLines;

    /** The rules see a repeated key only in new records, and would also miss the second one's lines. */
    private final boolean findsDuplicates;

    private final Map<String, NamesInFile> names = new HashMap<>();

    public FileRecords(FileLayout layout, Path folder) {
        this.folder = folder;
        this.weights = new RecordWeights(layout);
        List<Field> references = Writer.selfReferences(layout.resource()).stream()
                .filter(field -> layout.uses(field.name()))
                .toList();
        this.layout = layout;
        this.findsDuplicates = layout.request().upsert() || layout.twoParts();
        this.grouping = new RowGrouping(layout, findsDuplicates || !references.isEmpty(), sightings());
        layout.shaping().matches().stream()
                .filter(match -> references.contains(match.field()))
                .forEach(match ->
                        names.put(match.field().name(), new NamesInFile(layout, grouping, match, sightings())));
        this.order = new ParentsFirst(layout, grouping, references, this::referred);
        this.mostLines =
                layout.resource().linesField().flatMap(Field::mostLines).orElse(MOST_LINES);
    }

    public int size() {
        return grouping.size();
    }

    public Sightings sightings() {
        return new Sightings(folder);
    }

    public FileLayout layout() {
        return layout;
    }

    /** As many records from this place on as are worth one round of statements; none at the end. */
    public List<UploadedRecord> chunk(int from) {
        List<UploadedRecord> uploads = new ArrayList<>();
        int rows = 0;
        long bytes = 0;
        for (int place = from; place < size() && rows < CHUNK_ROWS && bytes < CHUNK_BYTES; place++) {
            int record = order.at(place);
            int[] lines = grouping.lines(record).toArray();
            long weight = weights.beforeAssembly(grouping.head(record), lines);
            UploadedRecord uploaded =
                    lines.length > mostLines || weight > RECORD_BYTES ? oversized(record, lines) : uploaded(record);
            uploads.add(uploaded);
            RecordWeights.Size size = RecordWeights.sizeOf(uploaded.document);
            rows += Math.max(1, size.containers() - 2);
            bytes += Math.max(weight, size.characters());
        }
        return uploads;
    }

    /** The folded keys that the file gives. */
    public Stream<String> keys() {
        return IntStream.range(0, size())
                .boxed()
                .flatMap(record -> head(record).flatMap(row -> FileLayout.folded(row, layout.key())).stream());
    }

    /** The record's own row; none for lines whose record is not in the file. */
    public Optional<Row> head(int record) {
        int head = grouping.head(record);
        return head == RowGrouping.NONE
                ? Optional.empty()
                : Optional.of(layout.file().row(head));
    }

    public Stream<Row> repeats(int record) {
        return grouping.repeats(record).mapToObj(layout.file()::row);
    }

    public int continuedRows() {
        return grouping.continued();
    }

    /** The keys of the upload's own records that a matched reference names. */
    Stream<String> keysNamed(NameMatch match, String text) {
        return Stream.ofNullable(names.get(match.field().name()))
                .flatMap(inFile -> inFile.find(text).boxed())
                .flatMap(record -> Stream.ofNullable(
                        head(record).orElseThrow().value(layout.key()).json().textValue()));
    }

    /** Of a record that only says again what an earlier row has said, the one error that is worth reporting. */
    public Optional<ImportFinding> mereRepeat(UploadedRecord uploaded, List<ImportFinding> errors) {
        return errors.stream()
                .filter(error -> error.violation().code().equals("duplicate")
                        && layout.key().equals(error.field()))
                .filter(error -> error.violation().params().get("first") instanceof Integer first
                        && layout.file().indexOf(first) >= 0
                        && alike(
                                layout.file().row(layout.file().indexOf(first)),
                                uploaded.head().orElseThrow()))
                .findFirst()
                .map(error -> error.with(error.violation()
                        .variant("identical")
                        .suggesting(List.of("true"))
                        .atParameter("distinct")));
    }

    private boolean alike(Row one, Row other) {
        return layout.ownFields().stream()
                .allMatch(field -> one.value(field.name()).equals(other.value(field.name())));
    }

    private int referred(String field, String text) {
        NamesInFile inFile = names.get(field);
        int[] found = inFile == null
                ? new int[] {grouping.find(text)}
                : inFile.find(text).toArray();
        return found.length == 1 ? found[0] : RowGrouping.NONE;
    }

    public Stream<Row> lines(int record) {
        return grouping.lines(record)
                .mapToObj(line -> requireNonNull(layout.lines()).row(line));
    }

    /** Says why a reference to another row of the file was not found. */
    public Violation explain(int record, Violation error, BitSet rejected) {
        int parent = error.code().equals("not_found") && !error.pointer().isEmpty()
                ? order.parent(record, error.pointer().substring(1))
                : RowGrouping.NONE;
        return parent == RowGrouping.NONE || !rejected.get(parent)
                ? error
                : error.variant("rejectedRow")
                        .param("row", head(parent).orElseThrow().number())
                        .suggesting(List.of());
    }

    private UploadedRecord uploaded(int record) {
        UploadedRecord uploaded = new UploadedRecord(
                layout,
                record,
                head(record).orElse(null),
                repeats(record),
                lines(record).toList());
        grouping.doubt(record)
                .ifPresent(row -> uploaded.fatal.add(uploaded.locate(
                        Violation.error("malformed_row").variant("doubt").param("row", row))));
        int first = findsDuplicates && !layout.flat()
                ? uploaded.key().map(grouping::find).orElse(record)
                : record;
        if (first != record) {
            uploaded.fatal.add(uploaded.locate(Violation.error("duplicate")
                    .variant("row")
                    .param("value", uploaded.document.path(layout.key()).asText())
                    .param("first", head(first).orElseThrow().number())
                    .at(layout.key())));
        }
        for (String field : order.cycles(record)) {
            uploaded.known.add(Violation.error("cycle")
                    .variant("file")
                    .param("value", uploaded.document.path(field).asText())
                    .param(
                            "row",
                            head(order.parent(record, field)).orElseThrow().number())
                    .at(field));
        }
        return uploaded;
    }

    /** Refused without holding its rows in memory. */
    private UploadedRecord oversized(int record, int[] lines) {
        UploadedRecord uploaded = new UploadedRecord(layout, record, null, Stream.empty(), List.of());
        Violation error = lines.length > mostLines
                ? Violation.error("length").variant("itemsMax").param("max", mostLines)
                : Violation.error("length").variant("record");
        int row = lines(record).findFirst().orElseThrow().number();
        uploaded.fatal.add(new ImportFinding(
                layout.linesName(),
                row,
                null,
                layout.resource().linesField().orElseThrow().name(),
                error,
                null));
        return uploaded;
    }
}
