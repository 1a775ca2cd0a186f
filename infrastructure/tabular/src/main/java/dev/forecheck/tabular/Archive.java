package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** Checks a workbook's zip container before any of it is parsed. */
final class Archive {
    /** For the parts that POI holds in memory as a tree. */
    private static final int LARGEST_TREE = 8_000_000;

    private Archive() {}

    static void check(Path file, Limits limits) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw Fault.of("format.archive").refusal();
            }
            List<? extends ZipEntry> entries = zip.stream().limit(10_000).toList();
            long left = limits.bytes();
            for (ZipEntry entry : entries) {
                if (entry.getSize() < 0 || entry.getSize() > left) {
                    throw Fault.of("limit.unpacked")
                            .with("megabytes", limits.bytes() / 1_000_000)
                            .refusal();
                }
                left -= entry.getSize();
                if (entry.getSize() > LARGEST_TREE && entry.getName().matches("(?i).*\\.rels|\\[.*|docProps/.*xml")) {
                    throw Fault.of("format.workbook").refusal();
                }
            }
            if (entries.size() < zip.size()) {
                throw Fault.of("format.workbook").refusal();
            }
            for (ZipEntry entry : entries) {
                requireDeclaredSize(zip, entry);
            }
        }
    }

    /** The sizes above are only what the archive claims. */
    private static void requireDeclaredSize(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            if (IOUtils.skip(in, entry.getSize() + 1) != entry.getSize()) {
                throw Fault.of("format.workbook").refusal();
            }
        }
    }
}
