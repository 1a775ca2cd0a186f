package dev.forecheck.validation.internal.rest;

import com.fasterxml.jackson.databind.JavaType;
import dev.forecheck.validation.InputConventions;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.internal.engine.RunOptions;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies the application's {@link InputConventions}, if it has any. */
@Singleton
public class AppliedConventions {
    private final @Nullable InputConventions applicationConventions;

    AppliedConventions(Instance<InputConventions> beans) {
        this.applicationConventions = beans.isUnsatisfied() ? null : beans.get();
    }

    /**
     * Returns the validation run options for a call of this method, with the application's conventions applied.
     *
     * @param key the key of the record that the call replaces, or null if it replaces none
     */
    public RunOptions options(ValidatedMethod method, @Nullable Object key) {
        RunOptions options = method.options(key);
        InputConventions conventions = applicationConventions;
        if (conventions != null) {
            conventions.facts().forEach(options::addFact);
            if (conventions.strict()) {
                options.treatWarningsAsErrors();
            }
            options.mapStoredRecord(
                    record -> conventions.stored(record, List.of(method.method().getParameterTypes())));
        }
        return options;
    }

    boolean covers(JavaType body) {
        return applicationConventions != null && applicationConventions.covers(body);
    }

    byte[] prepare(byte[] body, JavaType type, ValidatedMethod method) {
        return applicationConventions == null || !applicationConventions.covers(type)
                ? body
                : applicationConventions
                        .prepare(JsonBody.parse(body), type, method.replacesRule() != null)
                        .toString()
                        .getBytes(StandardCharsets.UTF_8);
    }
}
