package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file with its encoding. Reading fails at bytes that the encoding does not have; none is replaced. */
record TextFile(Path path, Charset charset, int markLength) {
    private static final int HEAD = 4096;
    private static final List<Charset> MARKED = Stream.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    static TextFile of(Path path, @Nullable Charset given) throws IOException {
        byte[] head = firstBytes(path);
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return new TextFile(path, charset, mark.length);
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
            throw Fault.of("format.file").refusal();
        }
        int line = new TextFile(path, UTF_8, 0).firstUndecodableLine();
        return new TextFile(path, line == 0 ? UTF_8 : CodePages.detect(path, line), 0);
    }

    Reader reader() throws IOException {
        InputStream in = Files.newInputStream(path);
        in.skipNBytes(markLength);
        return new InputStreamReader(in, charset.newDecoder());
    }

    String head() throws IOException {
        byte[] head = firstBytes(path);
        return new String(head, markLength, head.length - markLength, charset);
    }

    Unreadable undecodable() throws IOException {
        return Fault.of("format.encoding")
                .with("encoding", charset.name())
                .with("line", firstUndecodableLine())
                .settledBy("encoding", List.of())
                .refusal();
    }

    /** 0 if there is none. */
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
            return in.readNBytes(HEAD);
        }
    }
}
