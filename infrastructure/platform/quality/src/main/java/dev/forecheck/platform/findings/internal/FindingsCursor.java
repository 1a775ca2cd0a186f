package dev.forecheck.platform.findings.internal;

import dev.forecheck.platform.http.Parameters;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Marks the position at which a page of findings begins. A page can end in the middle of one record's findings, so the
 * position consists of a record and an offset into its findings.
 *
 * @param resource the name of the resource that the record belongs to
 * @param foldedKey the record's key as normalized by {@link Keys#fold}, or an empty string to begin at the first record
 * @param findingsToSkip the number of the record's findings that earlier pages have already listed
 */
public record FindingsCursor(String resource, String foldedKey, int findingsToSkip) {
    private static final Pattern FORMAT = Pattern.compile("([^/]+)/([0-9]{1,6})/(.*)", Pattern.DOTALL);

    /**
     * Reads the {@code cursor} query parameter, if the request has one. A cursor that is malformed or names none of the
     * given resources is recorded as an error, which {@link Parameters#verify} reports later.
     */
    public static Optional<FindingsCursor> of(Parameters parameters, List<Resource<?, ?>> resources) {
        Optional<String> cursor = parameters.one("cursor");
        Optional<FindingsCursor> decoded = cursor.flatMap(FindingsCursor::decode)
                .filter(candidate ->
                        resources.stream().anyMatch(resource -> resource.name().equals(candidate.resource)));
        if (cursor.isPresent() && decoded.isEmpty()) {
            parameters.refuse("cursor", Violation.error("format").variant("cursor"));
        }
        return decoded;
    }

    String encode() {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((resource + "/" + findingsToSkip + "/" + foldedKey).getBytes(StandardCharsets.UTF_8));
    }

    private static Optional<FindingsCursor> decode(String cursor) {
        try {
            return Optional.of(new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8))
                    .filter(Keys::storable)
                    .map(FORMAT::matcher)
                    .filter(Matcher::matches)
                    .map(parts -> new FindingsCursor(parts.group(1), parts.group(3), Integer.parseInt(parts.group(2))));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
