package dev.forecheck.tabular.internal.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Opens an OpenDocument spreadsheet. All its sheets are in one XML part, so the reader of that part is kept open and
 * starts again only to reach an earlier sheet.
 */
final class OdsWorkbook implements Workbook {
    private final ZipFile zip;
    private final Limits limits;
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean uses1904Dates;
    private @Nullable XmlReader content;
    private int currentSheet;

    private OdsWorkbook(ZipFile zip, Limits limits) {
        this.zip = zip;
        this.limits = limits;
    }

    static OdsWorkbook open(Path file, Limits limits) throws IOException, XMLStreamException {
        OdsWorkbook workbook = new OdsWorkbook(new ZipFile(file.toFile(), ISO_8859_1), limits);
        try {
            workbook.refuseIfEncrypted();
            workbook.listSheets();
            return workbook;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    @Override
    public String format() {
        return "ods";
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public SheetReader open(int sheet) throws IOException, XMLStreamException {
        if (content == null || sheet <= currentSheet) {
            IOUtils.close(content);
            content = read("content.xml");
            currentSheet = -1;
        }
        while (currentSheet < sheet && content.nextWithin("spreadsheet")) {
            currentSheet += isAtSheet(content) ? 1 : 0;
        }
        return new OdsSheetReader(content, new NumericCellConverter(uses1904Dates), limits);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(content, zip);
    }

    private void refuseIfEncrypted() throws IOException, XMLStreamException {
        if (zip.getEntry(ZipValidator.ODF_MANIFEST) != null) {
            try (XmlReader xml = read(ZipValidator.ODF_MANIFEST)) {
                while (xml.nextWithin("manifest")) {
                    if (xml.at("encryption-data")) {
                        throw FaultBuilder.of("format.password").toException();
                    }
                }
            }
        }
    }

    private void listSheets() throws IOException, XMLStreamException {
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        boolean inSpreadsheet = false;
        try (XmlReader xml = read("content.xml")) {
            while (xml.nextWithin("spreadsheet")) {
                if (xml.at("style")) {
                    style = xml.attribute("name", "");
                } else if (xml.at("table-properties")
                        && xml.attribute("display", "").equals("false")) {
                    hiddenStyles.add(style);
                } else if (xml.at("null-date")) {
                    uses1904Dates = xml.attribute("date-value", "").startsWith("1904");
                } else if (inSpreadsheet && isAtSheet(xml)) {
                    sheets.add(new Sheet(
                            xml.attribute("name", ""), hiddenStyles.contains(xml.attribute("style-name", ""))));
                }
                inSpreadsheet |= xml.at("spreadsheet");
                if (sheets.size() > MAX_SHEETS || hiddenStyles.size() > MAX_SHEETS) {
                    throw Workbook.damaged();
                }
            }
        }
        if (!inSpreadsheet) {
            throw FaultBuilder.of("format.file").toException();
        }
    }

    /** Returns whether the reader is at a sheet, as opposed to a table inside a drawing or a link. */
    private static boolean isAtSheet(XmlReader xml) {
        return xml.depth() == OdsSheetReader.SHEET_DEPTH && xml.at("table");
    }

    private XmlReader read(String entry) throws IOException, XMLStreamException {
        return new XmlReader(zip.getInputStream(zip.getEntry(entry)));
    }
}
