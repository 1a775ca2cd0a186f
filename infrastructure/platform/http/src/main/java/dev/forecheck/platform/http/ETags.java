package dev.forecheck.platform.http;

import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Computes and compares ETags. A record's strong ETag is a digest of its JSON, so it changes whenever the record does,
 * no matter how the record was written.
 */
public final class ETags {
    private static final Pattern PROXY_ADDITIONS = Pattern.compile("^W/|[-:](gzip|br|zstd|deflate)(?=\"$)");

    private ETags() {}

    public static String of(String json) {
        return '"' + Digests.fingerprint(json) + '"';
    }

    /**
     * Tells whether a list of tags, as in {@code If-Match}, includes this ETag or {@code *}. A weak marker or a suffix
     * such as {@code -gzip} is ignored, because a compressing proxy adds those while the digest still identifies the
     * same record.
     */
    public static boolean matches(String header, String etag) {
        return Arrays.stream(header.split(","))
                .map(tag -> PROXY_ADDITIONS.matcher(tag.strip()).replaceAll(""))
                .anyMatch(tag -> tag.equals("*") || tag.equals(etag));
    }

    /** Returns the tags from all lines of this request header, joined by commas, or null if the header is absent. */
    public static @Nullable String given(RoutingContext http, CharSequence header) {
        List<String> tags = http.request().headers().getAll(header);
        return tags.isEmpty() ? null : String.join(",", tags);
    }
}
