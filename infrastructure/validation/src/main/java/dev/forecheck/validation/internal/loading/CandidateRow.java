package dev.forecheck.validation.internal.loading;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.internal.model.EntityKey;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The key of a rule on an entity: as much of a row as the database needs to compare it with the stored rows.
 *
 * @param values one normalised value for each of the {@link EntityKey#fields}
 * @param ownId the id of the stored row that this one replaces, which may hold the values already
 */
public record CandidateRow(
        List<@Nullable Object> values, @Nullable Object ownId) {

    /** Makes a row of a plain value, or of a {@link Key} with one part for each field. */
    public static CandidateRow of(EntityKey key, Object given) {
        if (given instanceof CandidateRow row) {
            return row;
        }
        Object[] values = key.fields().size() == 1
                ? new Object[] {given}
                : ((Key) given).parts().toArray();
        Arrays.setAll(values, index -> key.fields().get(index).normalize(values[index]));
        return new CandidateRow(Arrays.asList(values), null);
    }

    /** Makes the row that an entity is, with its own id. */
    public static CandidateRow ofEntity(EntityKey key, Object entity, @Nullable Object id) {
        return new CandidateRow(
                key.fields().stream()
                        .<@Nullable Object>map(field -> field.in(entity))
                        .toList(),
                id);
    }

    public CandidateRow replacing(@Nullable Object id) {
        return new CandidateRow(values, id);
    }

    /** The Dev UI shows this. */
    @Override
    public String toString() {
        return String.valueOf(values.size() == 1 ? values.get(0) : values);
    }
}
