package dev.forecheck.tabular.internal.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** Checks a workbook's zip container before any of it is parsed. */
final class Archive {
    static final int MOST_PARTS = 10_000;

    /** For all the parts that POI holds in memory as trees: their bytes, and their attributes, of which a tag counts as three. */
    private static final int LARGEST_TREES = 16_000_000;

    private static final int MOST_NODES = 700_000;

    private Archive() {}

    static void check(Path file, Limits limits) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw FaultBuilder.of("format.archive").toException();
            }
            List<? extends ZipEntry> entries = zip.stream().limit(MOST_PARTS).toList();
            long left = limits.bytes();
            for (ZipEntry entry : entries) {
                if (entry.getSize() < 0 || entry.getSize() > left) {
                    throw FaultBuilder.of("limit.unpacked")
                            .with("megabytes", limits.bytes() / 1_000_000)
                            .toException();
                }
                left -= entry.getSize();
            }
            if (entries.size() < zip.size()) {
                throw FaultBuilder.of("format.workbook").toException();
            }
            requireSmallTrees(zip, entries.stream().filter(Archive::isTree).toList());
            for (ZipEntry entry : entries) {
                if (!isTree(entry)) {
                    requireDeclaredSize(zip, entry);
                }
            }
        }
    }

    private static boolean isTree(ZipEntry entry) {
        return entry.getName().matches("(?i).*\\.rels|\\[.*|docProps/.*xml");
    }

    /** The sizes above are only what the archive claims. */
    private static void requireDeclaredSize(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            if (IOUtils.skip(in, entry.getSize() + 1) != entry.getSize()) {
                throw FaultBuilder.of("format.workbook").toException();
            }
        }
    }

    /** Unpacks each part that POI would hold as a tree once, both to verify its declared size and to count its nodes. */
    private static void requireSmallTrees(ZipFile zip, List<? extends ZipEntry> trees) throws IOException {
        if (trees.stream().mapToLong(ZipEntry::getSize).sum() > LARGEST_TREES) {
            throw FaultBuilder.of("format.workbook").toException();
        }
        long nodes = 0;
        for (ZipEntry tree : trees) {
            try (InputStream in = zip.getInputStream(tree)) {
                byte[] content = in.readNBytes((int) tree.getSize() + 1);
                for (byte character : content) {
                    nodes += character == '<' ? 3 : character == '=' ? 1 : 0;
                }
                if (content.length != tree.getSize() || nodes > MOST_NODES) {
                    throw FaultBuilder.of("format.workbook").toException();
                }
            }
        }
    }
}
