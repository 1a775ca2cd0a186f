package dev.forecheck.validation.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field of an entity that a rule compares. It has several columns if it is an embeddable or a composite id. */
public interface EntityField {

    /** Returns the path from the entity to the field, such as {@code address.zip} or {@code category.id}. */
    String path();

    /** Returns the names under which an input may have the field, such as {@code category} and {@code categoryId}. */
    List<String> inputNames();

    /** Returns the entity that the field refers to, or null if the field is not an association. */
    @Nullable
    Class<?> association();

    /**
     * Converts a value to the field's own type, such as an entity to its id, or an Integer to a Long. The values of
     * several columns become a {@link dev.forecheck.validation.Key}. An entity that has no id yet becomes null.
     */
    @Nullable
    Object normalize(@Nullable Object given);

    /** Returns the normalised value that this entity has in the field. */
    @Nullable
    Object valueIn(Object entity);

    /** Returns the field's name as message keys and metrics use it, such as {@code Fruit.name}. */
    default String qualifiedName(Class<?> entity) {
        return entity.getSimpleName() + "." + path();
    }
}
