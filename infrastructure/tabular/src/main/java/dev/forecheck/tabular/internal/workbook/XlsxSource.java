package dev.forecheck.tabular.internal.workbook;

import static java.util.Objects.requireNonNull;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.DiskStringList;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.HeaderSearch;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.table.RowSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.jspecify.annotations.Nullable;

/**
 * Reads one sheet of an xlsx workbook. That is the sheet which the user asked for, or else the visible sheet whose
 * header best matches the known columns.
 */
public final class XlsxSource implements RowSource {
    static {
        // POI mistakes data that compresses very well, such as a column of equal values, for a zip bomb. That check is
        // turned off, and ZipValidator limits the unpacked size instead.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(ZipValidator.MAX_PARTS);
    }

    private final OPCPackage workbook;
    private final DiskStringList sharedStrings;
    private final Header header;
    private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
    private final Set<String> hiddenSheets = new HashSet<>();
    private final List<Fault> notes = new ArrayList<>();
    private final NumericCellConverter numbers;
    private final String sheet;
    private final HeaderSearch search;

    private XlsxSource(OPCPackage workbook, DiskStringList sharedStrings, Header header, @Nullable String requested)
            throws IOException, OpenXML4JException, XMLStreamException {
        this.workbook = workbook;
        this.sharedStrings = sharedStrings;
        this.header = header;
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
                if (sheets.size() > ZipValidator.MAX_PARTS) {
                    throw FaultBuilder.of("format.workbook").toException();
                }
                if (link != null) {
                    sheets.put(xml.attribute("name", ""), workbookPart.getRelatedPart(link));
                    if (!xml.attribute("state", "visible").equals("visible")) {
                        hiddenSheets.add(xml.attribute("name", ""));
                    }
                }
            }
        }
        this.numbers = new NumericCellConverter(NumberFormats.of(workbook), uses1904Dates);
        loadSharedStrings(workbook, sharedStrings);

        this.sheet = requested == null ? chooseBestSheet() : findSheet(requested);
        this.search = searchHeader(sheet);
    }

    public static XlsxSource open(Path file, Header header, @Nullable String sheet, Limits limits, Path scratch)
            throws IOException {
        DiskStringList sharedStrings = new DiskStringList(scratch, limits);
        OPCPackage workbook = null;
        try {
            ZipValidator.validate(file, limits);
            workbook = OPCPackage.open(file.toFile(), PackageAccess.READ);
            return new XlsxSource(workbook, sharedStrings, header, sheet);
        } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
            sharedStrings.close();
            if (workbook != null) {
                workbook.revert();
            }
            throw e instanceof ReadException known
                    ? known
                    : FaultBuilder.of("format.workbook").toException();
        }
    }

    @Override
    public Map<String, String> detected() {
        return Map.of("format", "xlsx", "sheet", sheet);
    }

    @Override
    public HeaderSearch headerSearch() {
        return search;
    }

    @Override
    public List<Fault> notes() {
        return notes;
    }

    @Override
    public boolean impliesDecimalPoint() {
        return false;
    }

    @Override
    public void read(Predicate<RawRow> rowHandler) throws IOException {
        PackagePart part = requireNonNull(sheets.get(sheet));
        new SheetReader(sharedStrings, numbers, header, MergedCells.of(part, header.isAbsent() ? 0 : search.row()))
                .read(part, rowHandler);
    }

    @Override
    public void close() throws IOException {
        workbook.revert();
        sharedStrings.close();
    }

    private HeaderSearch searchHeader(String name) throws IOException {
        HeaderSearch attempt = new HeaderSearch(header);
        new SheetReader(sharedStrings, numbers, header, new MergedCells())
                .read(requireNonNull(sheets.get(name)), attempt);
        return attempt;
    }

    private String chooseBestSheet() throws IOException {
        Map<String, HeaderSearch> visible = new LinkedHashMap<>();
        for (String name : sheets.keySet()) {
            if (!hiddenSheets.contains(name)) {
                visible.put(name, searchHeader(name));
            }
        }
        HeaderSearch best = Collections.max(visible.values(), HeaderSearch.BY_FIT);
        List<String> withoutData = new ArrayList<>();
        List<String> withData = new ArrayList<>();
        visible.forEach((name, attempt) -> {
            if (best.matches() == 0
                    ? attempt.filledCells() == best.filledCells()
                    : attempt.matches() == best.matches()) {
                (attempt.hasData() ? withData : withoutData).add(name);
            }
        });
        if (withData.size() > 1) {
            throw FaultBuilder.of("ambiguous.sheet")
                    .with("sheets", withData)
                    .withOption("sheet", withData)
                    .toException();
        }
        String chosen = (withData.isEmpty() ? withoutData : withData).get(0);
        visible.entrySet().removeIf(other -> other.getKey().equals(chosen) || !alsoFits(other.getValue(), best));
        if (!visible.isEmpty()) {
            notes.add(FaultBuilder.of("ambiguous.otherSheet")
                    .with("sheet", chosen)
                    .with("sheets", List.copyOf(visible.keySet()))
                    .withOption("sheet", visible.keySet())
                    .build());
        }
        return chosen;
    }

    /**
     * Returns whether a sheet that was not chosen matches enough known columns to warn the user that it was skipped.
     */
    private boolean alsoFits(HeaderSearch other, HeaderSearch best) {
        long required = header.knownColumns().stream().filter(Column::required).count();
        return other.hasData()
                && other.matches() >= Math.min(2, best.matches())
                && (2 * other.matches() >= best.matches() || other.matches() >= required);
    }

    private String findSheet(String requested) {
        List<String> names = List.copyOf(sheets.keySet());
        return names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(requested.strip()))
                .findFirst()
                .or(() -> requested.matches("[1-9][0-9]{0,3}")
                        ? names.stream().skip(Long.parseLong(requested) - 1).findFirst()
                        : Optional.empty())
                .orElseThrow(() -> FaultBuilder.of("not_found.sheet")
                        .with("value", requested)
                        .with("sheets", names)
                        .withOption("sheet", names)
                        .toException());
    }

    /** Copies the workbook's shared strings to disk, because POI would hold them all in memory. */
    private static void loadSharedStrings(OPCPackage workbook, DiskStringList sharedStrings)
            throws IOException, XMLStreamException {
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
