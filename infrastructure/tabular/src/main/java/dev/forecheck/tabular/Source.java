package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file of one format, opened. */
interface Source extends Closeable {
    /** What was found out about the file, by the name of the option that would override it. */
    Map<String, String> detected();

    /** Null where each row names its own members. */
    @Nullable
    HeaderSearch search();

    /** Whether a stray delimiter can move values into other columns. */
    default boolean canShift() {
        return false;
    }

    /** Whether a point is taken as the decimal separator when no value says otherwise. */
    boolean impliesPoint();

    void read(Predicate<RawRow> wantsMore) throws IOException;

    /** What was guessed or left aside in opening it. */
    List<Fault> notes();

    /** Why no row was found. */
    default Unreadable whyEmpty() throws IOException {
        read(row -> true);
        return Fault.of("required.content").refusal();
    }

    @Override
    default void close() throws IOException {}

    static Source open(Path file, Header header, ReadOptions options, Limits limits, Path scratch) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(8), ISO_8859_1);
        }
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return XlsxSource.open(file, header, options.sheet(), limits, scratch);
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw Fault.of("format.xls").refusal();
        }
        if (Stream.of("%PDF-", "\u001f\u008b", "\u0089PNG", "\u00ff\u00d8\u00ff")
                .anyMatch(start::startsWith)) {
            throw Fault.of("format.file").refusal();
        }
        TextFile text = TextFile.of(file, options.encoding());
        String head = text.head().stripLeading();
        if (Pattern.compile("(?i)<(\\?xml|!doctype|html|table)").matcher(head).lookingAt()) {
            throw Fault.of("format.xls").refusal();
        }
        return JsonSource.recognises(head)
                ? new JsonSource(text, header, head.startsWith("["))
                : new DelimitedSource(text, header, options.delimiter());
    }
}
