package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.Key;
import dev.forecheck.validation.internal.model.EntityKey;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** @param columns the one that has the annotated value, then those of its scope */
record EntityColumns(Class<?> entity, Column id, List<Column> columns, boolean loadsEntities) implements EntityKey {
    @Override
    public String name() {
        return entity.getSimpleName() + "." + field();
    }

    @Override
    public String field() {
        return columns.get(0).path();
    }

    @Override
    public boolean isId() {
        return field().equals(id.path());
    }

    @Override
    public boolean takes(Class<?> type) {
        return columns.get(0).takes(type) || entity.isAssignableFrom(type);
    }

    @Override
    public Object normalize(Object key) {
        return Objects.requireNonNullElse(keyOf(parts(key)), key);
    }

    @Override
    public @Nullable Object in(Object stored) {
        return keyOf(columns.stream().map(column -> column.in(stored)).toList());
    }

    /** Cheap, because a run asks for it once for each value. */
    @Override
    public int hashCode() {
        return entity.hashCode() + columns.get(0).steps().get(0).name().hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof EntityColumns that
                        && entity == that.entity
                        && loadsEntities == that.loadsEntities
                        && paths().equals(that.paths()));
    }

    List<String> paths() {
        return columns.stream().map(Column::path).toList();
    }

    static List<@Nullable Object> parts(Object key) {
        return key instanceof Key composite ? composite.parts() : List.of(key);
    }

    /** Null if the first part is. */
    @Nullable
    Object keyOf(List<? extends @Nullable Object> parts) {
        Object[] normalized = new Object[columns.size()];
        Arrays.setAll(normalized, index -> columns.get(index).normalize(parts.get(index)));
        return normalized[0] == null || normalized.length == 1 ? normalized[0] : Key.of(normalized);
    }
}
