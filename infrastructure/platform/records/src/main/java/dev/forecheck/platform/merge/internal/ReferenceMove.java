package dev.forecheck.platform.merge.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.audit.internal.AuditTags;
import dev.forecheck.platform.database.UnitOfWork;
import dev.forecheck.platform.http.Workers;
import dev.forecheck.platform.resource.Change;
import dev.forecheck.platform.resource.Outcome;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.resource.internal.mapping.Referrer;
import dev.forecheck.platform.resource.internal.rest.AdminRequest;
import dev.forecheck.platform.resource.internal.write.ValidatedChange;
import dev.forecheck.platform.resource.internal.write.WritePath;
import dev.forecheck.platform.resource.internal.write.WritePaths;
import dev.forecheck.platform.storage.LineCounts;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.platform.storage.internal.PageLimits;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Points all records of one resource that refer to a duplicate at the record that stays, a page at a time and through
 * that resource's rules.
 */
final class ReferenceMove<R extends StoredRecord> {
    private static final int RECORDS_PER_PAGE = 500;
    private static final int MAX_ERRORS = 100;

    private final Resource<R, ?> resource;
    private final WritePath<R, ?> path;
    private final List<Referrer> fields;
    private final AuditTags.Merge merge;
    private final Write write;
    private final List<Violation> errors = new ArrayList<>();
    private String lastKey = "";
    private int moved;

    /** The number of records that were moved, and why the others could not be. */
    record Result(String resource, int moved, List<Violation> errors) {}

    ReferenceMove(
            Resource<R, ?> resource, WritePaths paths, List<Referrer> fields, AuditTags.Merge merge, Write write) {
        this.resource = resource;
        this.path = paths.of(resource);
        this.fields = fields;
        this.merge = merge;
        this.write = write;
    }

    Uni<Result> run() {
        return path.locks()
                .inExclusiveTransaction(work -> Multi.createBy()
                        .repeating()
                        .uni(() -> nextKeys(work).call(keys -> move(work, keys)))
                        .whilst(keys -> !keys.isEmpty() && errors.size() < MAX_ERRORS)
                        .onItem()
                        .ignoreAsUni())
                .map(any -> new Result(
                        resource.name(),
                        moved,
                        errors.stream().limit(MAX_ERRORS).toList()));
    }

    private Uni<List<String>> nextKeys(UnitOfWork work) {
        String sql = fields.stream()
                .map(field -> "select distinct folded_key from " + field.valuesSql()
                        + " v where value = $1 and folded_key > $2")
                .collect(Collectors.joining(
                        " union ", "", " order by 1 fetch first " + RECORDS_PER_PAGE + " rows only"));
        return work.query(sql, merge.from(), lastKey)
                .map(rows -> rows.stream().map(row -> row.getString(0)).toList())
                .chain(keys -> new LineCounts(resource.table())
                        .fitting(work, keys, PageLimits.MAX_LINES)
                        .map(count -> keys.subList(0, count)));
    }

    private Uni<Void> move(UnitOfWork work, List<String> keys) {
        if (keys.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        lastKey = keys.get(keys.size() - 1);
        return resource.table()
                .loadLocked(work, keys)
                .chain(stored -> Workers.call(
                        () -> stored.values().stream().map(this::repointed).toList()))
                .chain(changes -> path.validator()
                        .validate(changes, write, null)
                        .invoke(validated -> noteErrors(changes, validated)))
                .map(validated -> validated.stream()
                        .filter(change -> change.kind() == Outcome.Kind.UPDATED)
                        .map(ValidatedChange::revision)
                        .toList())
                .invoke(revisions -> moved += revisions.size())
                .chain(revisions -> path.store().update(revisions, "update", write));
    }

    private Change<R> repointed(R stored) {
        ObjectNode document = resource.document(stored);
        for (Referrer referrer : fields) {
            String name = referrer.field().name();
            Iterable<JsonNode> holders = resource.fields().contains(referrer.field())
                    ? List.of(document)
                    : document.path(resource.linesField().orElseThrow().name());
            for (JsonNode holder : holders) {
                if (merge.from().equals(holder.path(name).textValue())) {
                    ((ObjectNode) holder).put(name, merge.into());
                }
            }
        }
        return Change.of(document, stored);
    }

    private void noteErrors(List<Change<R>> changes, List<ValidatedChange<R>> validated) {
        for (int i = 0; i < changes.size(); i++) {
            String key = requireNonNull(changes.get(i).stored()).key();
            validated.get(i).report().errors().forEach(error -> errors.add(AdminRequest.about(resource, key, error)));
        }
    }
}
