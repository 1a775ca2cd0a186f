package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A CDI bean that applies an application's own conventions, such as trimming and defaults, to the inputs of all
 * {@link Validated} methods. An application may have at most one, and it must not block.
 */
public interface InputConventions {
    /** Returns whether request bodies of this declared type go through {@link #prepare}. */
    boolean covers(JavaType body);

    /**
     * Returns the JSON document to bind instead of the one that the client sent.
     *
     * @param replacing whether the method {@link Replaces} a record
     */
    JsonNode prepare(JsonNode document, JavaType body, boolean replacing);

    /**
     * Returns the view that rules get of a stored record, which {@link Replaces} has loaded for a method with these
     * parameter types.
     */
    Object stored(Object record, List<Class<?>> parameters);

    /** Returns the objects that rules may read through {@link Facts}, in addition to the request's principal. */
    List<Object> facts();

    /** Returns whether the warnings of the current call count as errors. */
    default boolean strict() {
        return false;
    }
}
