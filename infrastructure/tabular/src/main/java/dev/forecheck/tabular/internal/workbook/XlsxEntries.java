package dev.forecheck.tabular.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.internal.ContentTypeManager;
import org.apache.poi.openxml4j.opc.internal.ZipContentTypeManager;
import org.apache.poi.openxml4j.opc.internal.ZipHelper;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;

/**
 * Shows POI only those entries of a zip file that belong to the workbook. POI refuses a workbook that has any other,
 * such as the {@code .DS_Store} that macOS adds when a workbook is unpacked and packed again.
 */
final class XlsxEntries extends ZipFileZipEntrySource {
    static {
        // POI mistakes data that compresses very well, such as a column of equal values, for a zip bomb. That check is
        // turned off, and ZipValidator limits the unpacked size instead.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(ZipValidator.MAX_PARTS);
    }

    private final ContentTypeManager contentTypes;

    private XlsxEntries(ZipSecureFile zip, ContentTypeManager contentTypes) {
        super(zip);
        this.contentTypes = contentTypes;
    }

    static XlsxEntries open(Path file) throws IOException, InvalidFormatException {
        ZipSecureFile zip = new ZipSecureFile(file.toFile());
        try (InputStream in = zip.getInputStream(zip.getEntry(ContentTypeManager.CONTENT_TYPES_PART_NAME))) {
            return new XlsxEntries(zip, new ZipContentTypeManager(in, null));
        } catch (IOException | InvalidFormatException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }

    @Override
    public Enumeration<? extends ZipArchiveEntry> getEntries() {
        return Collections.enumeration(Collections.list(super.getEntries()).stream()
                .filter(entry -> belongsToWorkbook(entry.getName()))
                .toList());
    }

    private boolean belongsToWorkbook(String name) {
        try {
            // The files under __MACOSX, in which macOS keeps file attributes, are named like the workbook's parts and
            // so seem to have a content type. They are therefore excluded by name.
            return name.equals(ContentTypeManager.CONTENT_TYPES_PART_NAME)
                    || (!name.startsWith("__MACOSX/")
                            && contentTypes.getContentType(PackagingURIHelper.createPartName(
                                            ZipHelper.getOPCNameFromZipItemName(name)))
                                    != null);
        } catch (InvalidFormatException | IllegalArgumentException notAPartName) {
            return false;
        }
    }
}
