package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A CDI bean that gives the inputs of all {@link Validated} methods an application's own conventions, such as trimming
 * and defaults. There may be one. It must not block.
 */
public interface InputConventions {
    /** Whether bodies of this declared type go through {@link #prepare}. */
    boolean covers(JavaType body);

    /**
     * The document that is bound in place of the one that was sent.
     *
     * @param replacing whether the method {@link Replaces} a record
     */
    JsonNode prepare(JsonNode document, JavaType body, boolean replacing);

    /** What rules are to see of the record that {@link Replaces} has loaded for a method with these parameters. */
    Object stored(Object record, List<Class<?>> parameters);

    /** What rules may read through {@link Facts}, beside the request's principal. */
    List<Object> facts();

    /** Whether the current call's warnings count as errors. */
    default boolean strict() {
        return false;
    }
}
