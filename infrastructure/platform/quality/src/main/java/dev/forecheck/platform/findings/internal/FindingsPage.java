package dev.forecheck.platform.findings.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.capacity.Heap;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Writer;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds one page of the findings response. It validates stored records batch by batch until the page is full, the
 * records run out, or the scan times out. An instance serves a single request.
 */
public final class FindingsPage {
    /**
     * The scan for one page stops after this time. In a large table of valid records it would otherwise have to read
     * the whole table, so the page ends early and its {@code next} cursor lets the client continue.
     */
    private static final Duration SCAN_TIMEOUT = Duration.ofSeconds(10);

    /** This much heap is reserved for loading and validating the one record that a {@code key} filter selects. */
    private static final long ESTIMATED_RECORD_BYTES = 1_000_000;

    private final Writer writer;
    private final Caller caller;
    private final Locale language;
    private final Optional<String> code;
    private final Optional<String> key;
    private final int limit;
    private final Instant deadline = Instant.now().plus(SCAN_TIMEOUT);
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final ArrayNode items = json.putArray("items");

    /**
     * Creates an empty page of findings and starts its timeout.
     *
     * @param code if present, only findings with this violation code are listed
     * @param key if present, only the record with this key is validated; it must be normalized by {@link Keys#fold}
     * @param limit the maximum number of findings on the page
     */
    public FindingsPage(
            Writer writer, Caller caller, Locale language, Optional<String> code, Optional<String> key, int limit) {
        this.writer = writer;
        this.caller = caller;
        this.language = language;
        this.code = code;
        this.key = key;
        this.limit = limit;
    }

    /**
     * Scans the resources in order, beginning at the cursor if there is one, and returns the page of findings as JSON.
     */
    public Uni<ObjectNode> fill(List<Resource<?, ?>> resources, Optional<FindingsCursor> cursor) {
        Uni<Boolean> hasRoom = Uni.createFrom().item(true);
        for (Resource<?, ?> resource : resources.stream()
                .dropWhile(any ->
                        cursor.isPresent() && !any.name().equals(cursor.get().resource()))
                .toList()) {
            FindingsCursor start = cursor.filter(position -> position.resource().equals(resource.name()))
                    .orElse(new FindingsCursor(resource.name(), "", 0));
            hasRoom = hasRoom.chain(
                    more -> more ? scan(resource, start) : Uni.createFrom().item(false));
        }
        return hasRoom.replaceWith(json);
    }

    private <E extends StoredRecord> Uni<Boolean> scan(Resource<E, ?> resource, FindingsCursor start) {
        return key.isPresent()
                ? Heap.within(
                        resource.context().name(),
                        ESTIMATED_RECORD_BYTES,
                        Heap.PATIENCE,
                        () -> resource.context()
                                .reporting(() ->
                                        resource.table().load(resource.context().work(), List.of(key.get())))
                                .chain(found -> validateRecords(resource, List.copyOf(found.values()), start)))
                : resource.table()
                        .scanForReport(
                                resource.context(),
                                start.foldedKey(),
                                records -> validateRecords(resource, records, start));
    }

    /**
     * Validates a batch of stored records and adds their findings to the page. The result is true if the scan should
     * continue, and false if the page is full or the timeout has passed.
     */
    private <E extends StoredRecord> Uni<Boolean> validateRecords(
            Resource<E, ?> resource, List<E> records, FindingsCursor start) {
        if (!records.isEmpty() && Instant.now().isAfter(deadline)) {
            String first = resource.table().foldedKey(records.get(0));
            return Uni.createFrom()
                    .item(endPageAt(
                            first.equals(start.foldedKey()) ? start : new FindingsCursor(resource.name(), first, 0)));
        }
        return writer.review(resource, records, caller)
                .chain(reports -> Workers.call(() -> IntStream.range(0, records.size())
                        .allMatch(i -> addFindings(resource, records.get(i), reports.get(i), start))));
    }

    private <E extends StoredRecord> boolean addFindings(
            Resource<E, ?> resource, E record, Report<?> report, FindingsCursor start) {
        String foldedKey = resource.table().foldedKey(record);
        List<Violation> found = Stream.concat(report.errors().stream(), report.warnings().stream())
                .filter(violation -> code.isEmpty() || Keys.same(code.get(), violation.code()))
                .toList();
        for (int index = foldedKey.equals(start.foldedKey()) ? start.findingsToSkip() : 0;
                index < found.size();
                index++) {
            if (items.size() == limit) {
                return endPageAt(new FindingsCursor(resource.name(), foldedKey, index));
            }
            items.addObject()
                    .put("resource", resource.name())
                    .put("key", record.key())
                    .put("severity", found.get(index).isWarning() ? "warning" : "error")
                    .setAll((ObjectNode)
                            Problem.toJson(List.of(found.get(index)), language).get(0));
        }
        return true;
    }

    /**
     * Sets the cursor of the next page, and always returns false so that the caller can pass that on to stop the scan.
     */
    private boolean endPageAt(FindingsCursor next) {
        json.put("next", next.encode());
        return false;
    }
}
