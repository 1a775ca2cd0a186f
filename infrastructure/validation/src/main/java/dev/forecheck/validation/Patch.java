package dev.forecheck.validation;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.forecheck.validation.internal.patch.MergePatch;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A body that is a JSON Merge Patch (RFC 7396), in a {@link Validated} method with a {@link Replaces} parameter. It is
 * laid over the stored record, and the whole is judged by the rules of {@code T}.
 *
 * <p>A property of {@code T} stands for the record's property of the same name, and {@code categoryId} for {@code category}.
 */
@JsonDeserialize(using = MergePatch.Deserializer.class)
public interface Patch<T> {

    /** The stored values with the patch laid over them. This is a new object, also if {@code T} is the entity. */
    @Schema // This lets the OpenAPI scanner find T, whose members the document then shows.
    T merged();

    /** Whether the body has this property, be it as {@code null}. The name is the one in Java or in JSON. */
    boolean has(String property);

    /**
     * Sets the properties that were sent, and returns the entity. An id becomes the entity that it names. The entity's
     * own id stays, and a property that the entity does not have is left to the caller.
     */
    <E> E applyTo(E entity);
}
