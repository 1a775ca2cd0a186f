package dev.forecheck.platform.imports.internal.upload;

import dev.forecheck.platform.http.Digests;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.NameValuePair;
import org.apache.james.mime4j.stream.RawField;
import org.apache.james.mime4j.stream.RawFieldParser;
import org.apache.james.mime4j.stream.RecursionMode;
import org.jspecify.annotations.Nullable;

/**
 * Holds the paths of the one or two files that the body of an import request contains.
 *
 * @param file the main file, which holds the records
 * @param lines the separate file with the records' lines, or null if there is none
 * @param name the name that the client gave the main file, or null if it gave none
 */
public record UploadedFiles(
        Path file, @Nullable Path lines, @Nullable String name) {
    public static final String FILE = "file";
    public static final String LINES = "lines";

    private static final int MAX_NAME_LENGTH = 250;

    /**
     * Multipart bodies are parsed strictly, so that a truncated body is refused instead of being imported as a shorter
     * file.
     */
    private static final MimeConfig STRICT_PARSING = MimeConfig.custom()
            .setStrictParsing(true)
            .setMaxContentLen(-1)
            .setMaxLineLen(10_000)
            .build();

    /**
     * Finds the files in a request body that is stored on disk. A multipart body is split into files next to it and is
     * then deleted, and any other body is itself the main file.
     */
    public static UploadedFiles from(Path body, @Nullable String contentType, boolean mayHaveLines) throws IOException {
        if (Files.size(body) == 0) {
            throw new Problem(400, "file-required");
        }
        if (contentType == null || !contentType.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
            return new UploadedFiles(body, null, null);
        }
        UploadedFiles files = split(body, contentType, mayHaveLines ? List.of(FILE, LINES) : List.of(FILE));
        Files.delete(body);
        return files;
    }

    /**
     * Returns a hash of the files' contents for the idempotency check. Unlike a hash of the request body, it does not
     * depend on the multipart boundary that the client chose.
     */
    public String digest() throws IOException {
        return digest(file) + (lines == null ? "" : digest(lines));
    }

    private static String digest(Path path) throws IOException {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(path), Digests.sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    private static UploadedFiles split(Path body, String contentType, List<String> allowed) throws IOException {
        Map<String, Path> parts = new HashMap<>();
        String fileName = null;
        try (InputStream in = Files.newInputStream(body)) {
            MimeTokenStream mime = new MimeTokenStream(STRICT_PARSING);
            mime.setRecursionMode(RecursionMode.M_NO_RECURSE);
            mime.parseHeadless(in, contentType);
            String name = "";
            for (EntityState state = mime.getState(); state != EntityState.T_END_OF_STREAM; state = mime.next()) {
                if (state == EntityState.T_START_BODYPART) {
                    name = "";
                    mime.setRecursionMode(RecursionMode.M_FLAT);
                } else if (state == EntityState.T_FIELD
                        && mime.getField().getName().equalsIgnoreCase("Content-Disposition")) {
                    String disposition = mime.getField().getBody();
                    name = parameter(disposition, "name").orElse("");
                    if (name.equals(FILE)) {
                        fileName = parameter(disposition, "filename")
                                .filter(given -> given.length() <= MAX_NAME_LENGTH && Keys.storable(given))
                                .orElse(null);
                    }
                } else if (state == EntityState.T_BODY) {
                    if (name.isEmpty()) {
                        throw new MimeException("A part has no name, or there is no boundary");
                    }
                    if (!allowed.contains(name) || parts.containsKey(name)) {
                        throw Problem.invalid(Violation.error("unknown_field")
                                .variant("part")
                                .param("value", name)
                                .param("allowed", allowed)
                                .atParameter(name));
                    }
                    Path part = body.resolveSibling(name);
                    Files.copy(mime.getDecodedInputStream(), part);
                    parts.put(name, part);
                }
            }
        } catch (MimeException | MimeIOException | IllegalArgumentException malformed) {
            throw new Problem(400, "malformed-multipart");
        }
        Path file = parts.get(FILE);
        if (file == null) {
            throw new Problem(400, "file-required");
        }
        return new UploadedFiles(file, parts.get(LINES), fileName);
    }

    private static Optional<String> parameter(String disposition, String name) {
        return RawFieldParser.DEFAULT
                .parseRawBody(new RawField("Content-Disposition", disposition))
                .getParams()
                .stream()
                .filter(parameter -> parameter.getName().equalsIgnoreCase(name))
                .map(NameValuePair::getValue)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
