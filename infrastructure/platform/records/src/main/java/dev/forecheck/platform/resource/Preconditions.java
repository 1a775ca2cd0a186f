package dev.forecheck.platform.resource;

import dev.forecheck.platform.http.ETags;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Problem;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;

/**
 * What a write expects of the stored record.
 *
 * @param ifMatch the ETags of which it must have one, if any are given
 * @param ifNoneMatch those of which it must have none
 */
record Preconditions(@Nullable String ifMatch, @Nullable String ifNoneMatch) {
    static final Preconditions NONE = new Preconditions(null, null);

    static Preconditions of(RoutingContext http) {
        return new Preconditions(ETags.given(http, HttpHeaders.IF_MATCH), ETags.given(http, HttpHeaders.IF_NONE_MATCH));
    }

    Commands.Options on(Write write, boolean dryRun) {
        return new Commands.Options(write, dryRun, ifMatch, ifNoneMatch);
    }

    /** Throws a 412 unless both hold. */
    <E extends StoredRecord> void require(Resource<E, ?> resource, E stored) {
        if (equals(NONE)) {
            return;
        }
        String etag = ETags.of(resource.json(stored));
        if (ifMatch != null && !ETags.matches(ifMatch, etag)) {
            throw new Problem(412, "stale");
        }
        if (ifNoneMatch != null && ETags.matches(ifNoneMatch, etag)) {
            throw new Problem(412, "exists");
        }
    }
}
