package dev.forecheck.tabular.internal.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** Validates the size and the structure of a workbook's zip container before any of its content is parsed. */
final class ZipValidator {
    static final int MAX_PARTS = 10_000;
    static final String ODF_MANIFEST = "META-INF/manifest.xml";

    /** This limit applies to the combined size of the parts that POI holds in memory as DOM trees. */
    private static final int MAX_DOM_BYTES = 16_000_000;

    /**
     * This limit applies to the nodes in all parts that POI holds as DOM trees. An attribute counts as one node, and a
     * tag as three.
     */
    private static final int MAX_DOM_NODES = 700_000;

    /** Names the kind of workbook that a zip file holds. */
    enum Content {
        OFFICE_OPEN_XML,
        OPEN_DOCUMENT
    }

    private ZipValidator() {}

    static Content validate(Path file, Limits limits) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            Content content = contentOf(zip);
            List<? extends ZipEntry> entries = zip.stream().limit(MAX_PARTS).toList();
            long remainingBytes = limits.bytes();
            for (ZipEntry entry : entries) {
                if (entry.getSize() < 0 || entry.getSize() > remainingBytes) {
                    throw ReadException.tooLarge(limits);
                }
                remainingBytes -= entry.getSize();
            }
            if (entries.size() < zip.size()) {
                throw Workbook.damaged();
            }
            validateDomParts(
                    zip, entries.stream().filter(ZipValidator::isParsedAsDom).toList());
            for (ZipEntry entry : entries) {
                if (!isParsedAsDom(entry)) {
                    validateDeclaredSize(zip, entry);
                }
            }
            return content;
        }
    }

    private static Content contentOf(ZipFile zip) {
        if (zip.getEntry("[Content_Types].xml") != null && zip.getEntry("xl/workbook.bin") == null) {
            return Content.OFFICE_OPEN_XML;
        }
        if (zip.getEntry("content.xml") != null || zip.getEntry(ODF_MANIFEST) != null) {
            return Content.OPEN_DOCUMENT;
        }
        throw FaultBuilder.of("format.archive").toException();
    }

    /**
     * Returns whether POI loads a zip entry as a DOM tree, as it does relationships, content types and document
     * properties.
     */
    private static boolean isParsedAsDom(ZipEntry entry) {
        return entry.getName().matches("(?i).*\\.rels|\\[.*|docProps/.*xml");
    }

    /** Verifies that a zip entry unpacks to the size that it declares, since the size limit relies on that claim. */
    private static void validateDeclaredSize(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            if (IOUtils.skip(in, entry.getSize() + 1) != entry.getSize()) {
                throw Workbook.damaged();
            }
        }
    }

    /**
     * Validates the parts that POI would hold as DOM trees. Each is unpacked only once, both to verify its declared
     * size and to count its nodes.
     */
    private static void validateDomParts(ZipFile zip, List<? extends ZipEntry> parts) throws IOException {
        if (parts.stream().mapToLong(ZipEntry::getSize).sum() > MAX_DOM_BYTES) {
            throw Workbook.damaged();
        }
        long nodes = 0;
        for (ZipEntry part : parts) {
            try (InputStream in = zip.getInputStream(part)) {
                byte[] content = in.readNBytes((int) part.getSize() + 1);
                for (byte character : content) {
                    nodes += character == '<' ? 3 : character == '=' ? 1 : 0;
                }
                if (content.length != part.getSize() || nodes > MAX_DOM_NODES) {
                    throw Workbook.damaged();
                }
            }
        }
    }
}
