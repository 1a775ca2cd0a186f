package dev.forecheck.tabular.internal.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.table.DiskStringList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.IOUtils;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/** Opens an xlsx workbook, whose sheets, styles and shared strings are XML parts of a zip file. */
final class XlsxWorkbook implements Workbook {
    private static final Pattern MERGE =
            Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})[\"']");

    /**
     * Merged ranges are listed after a sheet's rows, so only this many bytes at the end of the sheet are searched. That
     * is enough for about 400,000 ranges.
     */
    private static final int TAIL_BYTES = 16_000_000;

    private final OPCPackage workbook;
    private final DiskStringList sharedStrings;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<PackagePart> sheetParts = new ArrayList<>();
    private final NumberFormats formats = new NumberFormats();
    private final NumericCellConverter numbers;

    private XlsxWorkbook(OPCPackage workbook, DiskStringList sharedStrings)
            throws IOException, OpenXML4JException, XMLStreamException {
        this.workbook = workbook;
        this.sharedStrings = sharedStrings;
        // The workbook part is located here because POI's own reader refuses Strict OOXML workbooks, whose parts differ
        // only in their namespaces.
        PackagePart workbookPart = workbook.getPart(
                Stream.of(PackageRelationshipTypes.CORE_DOCUMENT, PackageRelationshipTypes.STRICT_CORE_DOCUMENT)
                        .flatMap(type -> Stream.ofNullable(
                                workbook.getRelationshipsByType(type).getRelationship(0)))
                        .findFirst()
                        .orElseThrow());
        boolean uses1904Dates = false;
        try (XmlReader xml = new XmlReader(workbookPart.getInputStream())) {
            while (xml.nextWithin("sheets")) {
                uses1904Dates |=
                        xml.at("workbookPr") && xml.attribute("date1904", "0").matches("1|true");
                PackageRelationship link =
                        xml.at("sheet") ? workbookPart.getRelationship(xml.attribute("id", "")) : null;
                if (sheets.size() > MAX_SHEETS) {
                    throw Workbook.damaged();
                }
                if (link != null) {
                    sheets.add(new Sheet(
                            xml.attribute("name", ""),
                            !xml.attribute("state", "visible").equals("visible")));
                    sheetParts.add(workbookPart.getRelatedPart(link));
                }
            }
        }
        this.numbers = new NumericCellConverter(uses1904Dates);
        loadFormats();
        loadSharedStrings();
    }

    static XlsxWorkbook open(Path file, Limits limits, Path scratch)
            throws IOException, OpenXML4JException, XMLStreamException {
        DiskStringList sharedStrings = new DiskStringList(scratch, limits);
        XlsxEntries entries = null;
        try {
            entries = XlsxEntries.open(file);
            return new XlsxWorkbook(OPCPackage.open(entries), sharedStrings);
        } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
            IOUtils.closeQuietly(sharedStrings, entries);
            throw e;
        }
    }

    @Override
    public String format() {
        return "xlsx";
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public SheetReader open(int sheet) throws IOException, XMLStreamException {
        return new XlsxSheetReader(
                new XmlReader(sheetParts.get(sheet).getInputStream()), sharedStrings, formats, numbers);
    }

    @Override
    public void findMergedCells(int sheet, MergedCells merged) throws IOException {
        PackagePart part = sheetParts.get(sheet);
        try (InputStream in = part.getInputStream()) {
            IOUtils.skip(in, Math.max(0, part.getSize() - TAIL_BYTES));
            String tail = new String(in.readAllBytes(), ISO_8859_1);
            Matcher merge = MERGE.matcher(tail).region(Math.max(0, tail.lastIndexOf("sheetData")), tail.length());
            while (merge.find()) {
                merged.add(
                        CellReference.convertColStringToIndex(merge.group(1)),
                        Integer.parseInt(merge.group(2)),
                        Integer.parseInt(merge.group(3)));
            }
        }
    }

    @Override
    public void close() throws IOException {
        workbook.revert();
        sharedStrings.close();
    }

    /** Reads the number formats. POI's own style table is a DOM tree in memory, and does not support Strict OOXML. */
    private void loadFormats() throws IOException, XMLStreamException {
        for (PackagePart part : workbook.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            try (XmlReader xml = new XmlReader(part.getInputStream())) {
                while (xml.nextWithin("styleSheet")) {
                    loadFormatsOfElement(xml);
                }
            }
        }
    }

    private void loadFormatsOfElement(XmlReader xml) throws XMLStreamException {
        if (xml.at("numFmts")) {
            while (xml.nextWithin("numFmts")) {
                formats.addPattern(
                        Integer.parseInt(xml.attribute("numFmtId", "0")), xml.attribute("formatCode", "General"));
            }
        } else if (xml.at("cellXfs")) {
            while (xml.nextWithin("cellXfs")) {
                if (xml.at("xf")) {
                    formats.addStyle(Integer.parseInt(xml.attribute("numFmtId", "0")));
                }
            }
        }
    }

    /** Copies the workbook's shared strings to disk, because POI would hold them all in memory. */
    private void loadSharedStrings() throws IOException, XMLStreamException {
        for (PackagePart part : workbook.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            try (XmlReader xml = new XmlReader(part.getInputStream())) {
                while (xml.nextWithin("sst")) {
                    if (xml.at("si")) {
                        sharedStrings.add(xml.text());
                    }
                }
            }
        }
    }
}
