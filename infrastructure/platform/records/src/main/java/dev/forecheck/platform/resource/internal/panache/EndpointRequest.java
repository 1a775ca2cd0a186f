package dev.forecheck.platform.resource.internal.panache;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.http.Requests;
import dev.forecheck.platform.resource.Commands;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.resource.internal.write.Preconditions;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.ValidatedRequest;
import dev.forecheck.validation.Violation;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Gives Panache writes what they need from the HTTP request that a context's own endpoint is handling: the caller, the
 * {@code strict} flag and the preconditions. Outside any request, writes are attributed to the service itself.
 */
@Singleton
class EndpointRequest {
    private static final String REPLACED_RECORD_KEY = EndpointRequest.class.getName();

    private final ValidatedRequest validated;

    EndpointRequest(ValidatedRequest validated) {
        this.validated = validated;
    }

    Write write() {
        boolean strict = Requests.current()
                .filter(http -> !http.request().method().equals(HttpMethod.GET))
                .filter(http -> Parameters.of(http).flag("strict"))
                .isPresent();
        return new Write(Caller.current(), false, null, false, strict);
    }

    /**
     * Remembers the record that {@link Replaces} has loaded, because the request's {@link Preconditions} apply to that
     * record only.
     */
    void noteReplaced(StoredRecord record) {
        Requests.current().ifPresent(http -> http.put(REPLACED_RECORD_KEY, identity(record)));
    }

    /**
     * Returns the options for a write of this record. They include the request's {@code If-Match} and
     * {@code If-None-Match} only if it is the record that {@link Replaces} has loaded.
     */
    Commands.Options options(StoredRecord record) {
        return Requests.current()
                .filter(http -> identity(record).equals(http.get(REPLACED_RECORD_KEY)))
                .map(http -> Preconditions.of(http, write(), false))
                .orElseGet(() -> new Commands.Options(write(), false, null));
    }

    /**
     * Adds a write's warnings to the response, and drops the record's preconditions. The write has changed the ETag, so
     * further changes to the record in the same request could not match it.
     */
    void afterWrite(StoredRecord record, List<Violation> warnings) {
        Requests.current().ifPresent(http -> {
            http.data().remove(REPLACED_RECORD_KEY, identity(record));
            warnings.forEach(validated::warn);
        });
    }

    private static Object identity(StoredRecord record) {
        return List.of(record.getClass(), Keys.fold(record.key()));
    }
}
