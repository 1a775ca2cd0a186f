package dev.forecheck.tabular.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs a text file with its character encoding. Reading fails at bytes that are invalid in that encoding, rather than
 * replacing them.
 *
 * @param bomLength the length in bytes of the byte-order mark, or 0 if the file has none
 * @param notes the warning that the encoding is a guess, if it is one
 */
public record TextFile(Path path, Charset charset, int bomLength, List<Fault> notes) {
    private static final int HEAD_BYTES = 4096;

    /**
     * This pattern matches the unlikely characters that appear when a few bytes of a legacy code page happen to be
     * valid UTF-8.
     */
    private static final Pattern ACCIDENTAL_UTF_8 =
            Pattern.compile("[a-z][\\u0400-\\u07ff][a-z]|[a-z][\\u0700-\\u07ff]|[\\u0250-\\u02af&&[^ə]]");

    /**
     * This pattern matches a file whose only non-ASCII text is one word of two or three characters that is not wholly
     * Cyrillic, Greek, Armenian, Hebrew or Arabic. A Chinese name in a legacy code page looks like that when its bytes
     * happen to be valid UTF-8.
     */
    private static final Pattern ACCIDENTAL_UTF_8_WORD = Pattern.compile("\\A\\p{ASCII}*+(?<![A-Za-z])"
            + "(?!(?:[\\u0400-\\u045f]+|[\\u0386-\\u03ce]+|[\\u0531-\\u0587]+|[\\u05b0-\\u05ea]+|[\\u0621-\\u06d3]+)(?!\\P{ASCII}))"
            + "([\\u0080-\\u07ff]{2,3})(?![A-Za-z])\\p{ASCII}*+\\z");

    private static final List<Charset> BOM_CHARSETS = Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    private TextFile(Path path, Charset charset, int bomLength) {
        this(path, charset, bomLength, List.of());
    }

    /**
     * Determines a file's encoding. A byte-order mark comes first, then the encoding that the user gave. Otherwise the
     * file is tested for UTF-16, for UTF-8 and finally for legacy code pages. A binary file is refused.
     */
    public static TextFile of(Path path, @Nullable Charset given) throws IOException {
        byte[] head = firstBytes(path);
        for (Charset charset : BOM_CHARSETS) {
            byte[] bom = "\uFEFF".getBytes(charset);
            if (head.length >= bom.length && Arrays.equals(head, 0, bom.length, bom, 0, bom.length)) {
                return new TextFile(path, charset, bom.length);
            }
        }
        if (given != null) {
            return new TextFile(path, given, 0);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 8 + 4 * Math.min(zeros[0], zeros[1])) {
            return new TextFile(path, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
        }
        if (new String(head, ISO_8859_1).chars().filter(c -> c < '\t').count() > 4 + head.length / 50) {
            throw FaultBuilder.of("format.file").toException();
        }
        int line = new TextFile(path, UTF_8, 0).firstUndecodableLine();
        if (line == 0) {
            String smallFileText = head.length < HEAD_BYTES ? new String(head, UTF_8) : "";
            Stream<String> suspicious = Stream.concat(
                    ACCIDENTAL_UTF_8.matcher(smallFileText).results().map(MatchResult::group),
                    ACCIDENTAL_UTF_8_WORD.matcher(smallFileText).results().map(found -> found.group(1)));
            return new TextFile(
                    path,
                    UTF_8,
                    0,
                    suspicious
                            .limit(1)
                            .map(word -> CodePageDetector.guessWarning(word, List.of(UTF_8)))
                            .toList());
        }
        CodePageDetector.Detection detected = CodePageDetector.detect(path, line);
        return new TextFile(
                path, detected.charset(), 0, detected.warning().stream().toList());
    }

    Reader reader() throws IOException {
        InputStream in = Files.newInputStream(path);
        in.skipNBytes(bomLength);
        return new InputStreamReader(in, charset.newDecoder());
    }

    /**
     * Returns the first few kilobytes of the file as text, for detecting its format. Invalid bytes are replaced here.
     */
    public String head() throws IOException {
        byte[] head = firstBytes(path);
        return new String(head, bomLength, head.length - bomLength, charset);
    }

    ReadException decodingError() throws IOException {
        return FaultBuilder.of("format.encoding")
                .with("encoding", charset.name())
                .with("line", firstUndecodableLine())
                .withOption("encoding", List.of())
                .toException();
    }

    /** Returns the number of the first line that is invalid in the file's encoding, or 0 if all lines are valid. */
    private int firstUndecodableLine() throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
        CharBuffer chars = CharBuffer.allocate(1 << 17);
        int line = 1;
        char previous = 0;
        try (FileChannel in = FileChannel.open(path)) {
            boolean ended = false;
            while (!ended) {
                ended = in.read(bytes) < 0;
                CoderResult result = decoder.decode(bytes.flip(), chars.clear(), ended);
                char[] decoded = chars.array();
                for (int i = 0, end = chars.position(); i < end; i++) {
                    char c = decoded[i];
                    line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
                    previous = c;
                }
                if (result.isError()) {
                    return line;
                }
                bytes.compact();
            }
        }
        return 0;
    }

    private static byte[] firstBytes(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(HEAD_BYTES);
        }
    }
}
