package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.RowSource;
import dev.forecheck.tabular.internal.text.DelimitedSource;
import dev.forecheck.tabular.internal.text.JsonSource;
import dev.forecheck.tabular.internal.text.TextFile;
import dev.forecheck.tabular.internal.workbook.WorkbookSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Detects a file's format from its first bytes and opens the matching {@link RowSource}. Files that are known to be
 * unsupported, such as web pages, PDF, gzip and images, are refused.
 */
final class FormatDetector {
    private FormatDetector() {}

    static RowSource open(Path file, Header header, ReadOptions options, Limits limits, Path scratch)
            throws IOException {
        String signature;
        try (InputStream in = Files.newInputStream(file)) {
            signature = new String(in.readNBytes(8), ISO_8859_1);
        }
        if (WorkbookSource.recognises(signature)) {
            return WorkbookSource.open(file, signature, header, options.sheet(), limits, scratch);
        }
        if (Stream.of("%PDF-", "\u001f\u008b", "\u0089PNG", "\u00ff\u00d8\u00ff")
                .anyMatch(signature::startsWith)) {
            throw FaultBuilder.of("format.file").toException();
        }
        TextFile text = TextFile.of(file, options.encoding());
        String head = text.head().stripLeading();
        if (Pattern.compile("(?i)<(\\?xml|!doctype|html|table)").matcher(head).lookingAt()) {
            throw FaultBuilder.of("format.xls").toException();
        }
        return JsonSource.recognises(head)
                ? JsonSource.open(text, header, head.startsWith("["))
                : new DelimitedSource(text, header, options.delimiter());
    }
}
