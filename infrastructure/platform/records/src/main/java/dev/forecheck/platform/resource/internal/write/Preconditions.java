package dev.forecheck.platform.resource.internal.write;

import dev.forecheck.platform.http.ETags;
import dev.forecheck.platform.resource.Commands;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Problem;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;

/** Enforces the {@code If-Match} and {@code If-None-Match} headers of a write request. */
public final class Preconditions {
    private Preconditions() {}

    /**
     * Returns the options of a write, with the request's {@code If-Match} and {@code If-None-Match} as its
     * preconditions.
     */
    public static Commands.Options of(RoutingContext http, Write write, boolean dryRun) {
        return new Commands.Options(
                write, dryRun, ETags.given(http, HttpHeaders.IF_MATCH), ETags.given(http, HttpHeaders.IF_NONE_MATCH));
    }

    /** Throws a 412 unless the stored record's ETag satisfies both {@code If-Match} and {@code If-None-Match}. */
    public static <E extends StoredRecord> void require(Commands.Options options, Resource<E, ?> resource, E stored) {
        String ifMatch = options.ifMatch();
        String ifNoneMatch = options.ifNoneMatch();
        if (ifMatch == null && ifNoneMatch == null) {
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
