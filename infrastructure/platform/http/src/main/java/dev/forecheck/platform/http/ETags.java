package dev.forecheck.platform.http;

import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A record's strong ETag is a digest of its JSON, so it changes with the record by whatever path. */
public final class ETags {
    private static final Pattern PROXY_ADDITIONS = Pattern.compile("^W/|[-:](gzip|br|zstd|deflate)(?=\"$)");

    private ETags() {}

    public static String of(String json) {
        return '"' + Digests.fingerprint(json) + '"';
    }

    /**
     * Compares with a list as {@code If-Match} has it. A proxy that compresses marks a tag as weak or adds the coding to it,
     * and the digest still names the same record.
     */
    public static boolean matches(String header, String etag) {
        return Arrays.stream(header.split(","))
                .map(tag -> PROXY_ADDITIONS.matcher(tag.strip()).replaceAll(""))
                .anyMatch(tag -> tag.equals("*") || tag.equals(etag));
    }

    /** The list in all lines of this header. Null if there is none. */
    public static @Nullable String given(RoutingContext http, CharSequence header) {
        List<String> tags = http.request().headers().getAll(header);
        return tags.isEmpty() ? null : String.join(",", tags);
    }
}
