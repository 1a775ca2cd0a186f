package dev.forecheck.platform.resource.internal.mapping;

import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.StoredRecord;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies entities, and reads the values of inputs. */
public final class Entities {
    private Entities() {}

    /**
     * Returns a shallow copy of a record. The copy has its own list of lines, but shares the line objects with the
     * original.
     */
    public static StoredRecord copy(StoredRecord record) {
        StoredRecord copy = Attribute.instantiate(record.getClass());
        Attribute.of(record.getClass())
                .forEach(attribute -> attribute.set(
                        copy,
                        attribute.get(record) instanceof List<?> lines
                                ? new ArrayList<Object>(lines)
                                : attribute.get(record)));
        return copy;
    }

    /** Returns the value that an input has for a field, which is null for a computed field. */
    public static @Nullable Object valueIn(Object input, Field field) {
        try {
            return field.component() == null ? null : field.component().invoke(input);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the resource that the record belongs to. */
    @SuppressWarnings("unchecked")
    public static Resource<StoredRecord, ?> resourceOf(StoredRecord record, Catalog catalog) {
        return catalog.of((Class<StoredRecord>) record.getClass());
    }
}
