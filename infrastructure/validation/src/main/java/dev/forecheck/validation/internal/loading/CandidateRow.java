package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.rules.EntityKey;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The lookup key of a rule on an entity. It holds as much of a future row as the database needs to compare it with the
 * stored rows.
 */
public final class CandidateRow {
    private final List<@Nullable Object> values;
    private final @Nullable Object ownId;
    private final @Nullable ConditionValues condition;
    /** The hash code is cached, because a validation run looks each row up several times. */
    private final int hash;

    /**
     * The values that a row about to be stored has in the fields that the rule's {@code where} condition reads, which
     * are the {@link RowLookup#conditionFields}.
     *
     * @param complete false if any null among them represents an unknown value
     */
    public record ConditionValues(List<@Nullable Object> values, boolean complete) {}

    /**
     * Creates a candidate row from normalised values.
     *
     * @param values one normalised value for each of the {@link EntityKey#fields}
     * @param ownId the id of the stored row that this one replaces, which may hold the values already
     * @param condition null for a key that is not itself a row of the entity, as under {@code @Exists}
     */
    public CandidateRow(List<@Nullable Object> values, @Nullable Object ownId, @Nullable ConditionValues condition) {
        this.values = values;
        this.ownId = ownId;
        this.condition = condition;
        this.hash = Objects.hash(ownId, condition, values);
    }

    /** Creates a candidate row from a plain value, or from a {@link Key} with one part for each field. */
    public static CandidateRow of(EntityKey key, Object given) {
        if (given instanceof CandidateRow row) {
            return row;
        }
        Object[] values = key.fields().size() == 1
                ? new Object[] {given}
                : ((Key) given).parts().toArray();
        Arrays.setAll(values, index -> key.fields().get(index).normalize(values[index]));
        return new CandidateRow(Arrays.asList(values), null, null);
    }

    /** Reads the normalised values that an entity has in these fields. */
    public static List<@Nullable Object> valuesOf(List<? extends EntityField> fields, Object entity) {
        return fields.stream()
                .<@Nullable Object>map(field -> field.valueIn(entity))
                .toList();
    }

    public List<@Nullable Object> values() {
        return values;
    }

    public @Nullable Object ownId() {
        return ownId;
    }

    public @Nullable ConditionValues condition() {
        return condition;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CandidateRow that
                && values.equals(that.values)
                && Objects.equals(ownId, that.ownId)
                && Objects.equals(condition, that.condition);
    }

    /** Returns the row's values as the Dev UI shows them among a lookup's keys. */
    @Override
    public String toString() {
        return String.valueOf(values.size() == 1 ? values.get(0) : values);
    }
}
