package dev.forecheck.platform.http;

import java.util.Arrays;

/** A record's strong ETag is a digest of its JSON, so it changes with the record by whatever path. */
public final class ETags {
    private ETags() {}

    public static String of(String json) {
        return '"' + Digests.fingerprint(json) + '"';
    }

    /** Strong comparison with an {@code If-Match} list. */
    public static boolean matches(String header, String etag) {
        return Arrays.stream(header.split(",")).map(String::strip).anyMatch(tag -> tag.equals("*") || tag.equals(etag));
    }
}
