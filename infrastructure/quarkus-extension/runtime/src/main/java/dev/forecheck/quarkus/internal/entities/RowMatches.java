package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.internal.loading.CandidateRow;
import dev.forecheck.validation.internal.loading.RowMatch;
import dev.forecheck.validation.internal.rules.EntityKey.RuleKind;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the record that has each key, which is a stored row or an entity that the session has not flushed. Unflushed
 * entities are sent to the database as further keys, so that it compares them as it will once they are rows.
 */
final class RowMatches {
    private final List<CandidateRow> requested;
    private final List<CandidateRow> sent;
    private final RowQuery.QueryResult found;
    /** The unflushed entities are grouped by the index of the first key that they equal. */
    private final Map<Integer, List<CandidateRow>> unflushed = new HashMap<>();

    private RowMatches(List<CandidateRow> requested, List<CandidateRow> sent, RowQuery.QueryResult found) {
        this.requested = requested;
        this.sent = sent;
        this.found = found;
        for (int n = requested.size(); n < sent.size(); n++) {
            if (!found.isExempt(n)) {
                unflushed
                        .computeIfAbsent(found.first(n), any -> new ArrayList<>())
                        .add(sent.get(n));
            }
        }
    }

    static Uni<RowMatches> of(
            List<CandidateRow> requested, MappedEntityKey key, RowQuery query, SessionAccess session) {
        UnflushedChanges changes = new UnflushedChanges(session.hibernate());
        List<CandidateRow> sent = new ArrayList<>(requested);
        for (Object entity : changes.entitiesOf(key.entity())) {
            CandidateRow row = new CandidateRow(
                    CandidateRow.valuesOf(key.fields(), entity),
                    key.id().valueIn(entity),
                    new CandidateRow.ConditionValues(CandidateRow.valuesOf(query.conditionFields(), entity), true));
            if (row.values().get(0) != null && query.canHold(row)) {
                sent.add(row);
            }
        }
        boolean compareWithEachOther = key.kind() == RuleKind.UNIQUE || sent.size() > requested.size();
        return query.run(sent, compareWithEachOther, session).map(found -> new RowMatches(requested, sent, found));
    }

    /** Returns the match for the key at this index, or null if the key is not stored, not duplicated and not exempt. */
    @Nullable
    RowMatch match(int n) {
        boolean stored = found.stored().get(n) || unflushedHolder(n) != null;
        return stored || found.isExempt(n) || found.first(n) != n
                ? new RowMatch(
                        stored,
                        requested.get(found.first(n)),
                        found.outsideCondition().get(n),
                        found.distinctNull().get(n))
                : null;
    }

    /**
     * Returns the normalised id of an unflushed entity that has the key at this index, or null if there is none. The
     * key's own entity does not count.
     */
    @Nullable
    Object unflushedHolder(int n) {
        for (CandidateRow holder :
                unflushed.isEmpty() ? List.<CandidateRow>of() : unflushed.getOrDefault(found.first(n), List.of())) {
            if (!Objects.deepEquals(holder.ownId(), sent.get(n).ownId())) {
                return holder.ownId();
            }
        }
        return null;
    }

    /**
     * For {@code @Replaces}, returns the id column values of the stored row that has the key at this index, or null if
     * no row has it.
     */
    @Nullable
    List<Object> storedHolder(int n) {
        return found.ids().get(n);
    }
}
