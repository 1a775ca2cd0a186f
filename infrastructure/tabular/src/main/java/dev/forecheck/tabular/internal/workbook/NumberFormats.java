package dev.forecheck.tabular.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.xssf.usermodel.XSSFRelation;

/**
 * Looks up the number format of each cell style in a workbook. POI's own style table is not used, because it is a DOM
 * tree in memory and does not support Strict OOXML.
 */
final class NumberFormats {
    /** Styles and formats beyond this count are ignored. Excel itself allows 65,490 styles and far fewer formats. */
    private static final int MAX_ENTRIES = 1 << 17;

    private static final int MAX_PATTERN_LENGTH = 255;

    private final Map<Integer, String> patterns = new HashMap<>();
    private final List<Integer> formatIndexByStyle = new ArrayList<>();

    static NumberFormats of(OPCPackage workbook) throws IOException, XMLStreamException {
        NumberFormats formats = new NumberFormats();
        for (PackagePart part : workbook.getPartsByContentType(XSSFRelation.STYLES.getContentType())) {
            try (XmlReader xml = new XmlReader(part.getInputStream())) {
                while (xml.nextWithin("styleSheet")) {
                    formats.readElement(xml);
                }
            }
        }
        return formats;
    }

    /** Returns the index of a style's number format. An unknown style has the format 0, which is General. */
    int indexOf(int style) {
        return style >= 0 && style < formatIndexByStyle.size() ? formatIndexByStyle.get(style) : 0;
    }

    String pattern(int index) {
        return patterns.getOrDefault(
                index, Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(index), "General"));
    }

    private void readElement(XmlReader xml) throws XMLStreamException {
        if (xml.at("numFmts")) {
            while (xml.nextWithin("numFmts")) {
                String pattern = xml.attribute("formatCode", "General");
                if (patterns.size() < MAX_ENTRIES && pattern.length() <= MAX_PATTERN_LENGTH) {
                    patterns.put(Integer.valueOf(xml.attribute("numFmtId", "0")), pattern);
                }
            }
        } else if (xml.at("cellXfs")) {
            while (xml.nextWithin("cellXfs")) {
                if (xml.at("xf") && formatIndexByStyle.size() < MAX_ENTRIES) {
                    formatIndexByStyle.add(Integer.valueOf(xml.attribute("numFmtId", "0")));
                }
            }
        }
    }
}
