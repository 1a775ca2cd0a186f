package dev.forecheck.tabular.internal.workbook;

import static java.util.Objects.requireNonNull;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.HeaderSearch;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.table.Source;
import dev.forecheck.tabular.internal.table.Spool;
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

/** One sheet of a workbook: the one asked for, or the visible one whose header fits best. */
public final class XlsxSource implements Source {
    static {
        // POI refuses what packs very well, as a column of equal values does. Archive bounds the size instead.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(Archive.MOST_PARTS);
    }

    private final OPCPackage workbook;
    private final Spool texts;
    private final Header header;
    private final Map<String, PackagePart> sheets = new LinkedHashMap<>();
    private final Set<String> hidden = new HashSet<>();
    private final List<Fault> notes = new ArrayList<>();
    private final NumberCells numbers;
    private final String sheet;
    private final HeaderSearch search;

    private XlsxSource(OPCPackage workbook, Spool texts, Header header, @Nullable String wanted)
            throws IOException, OpenXML4JException, XMLStreamException {
        this.workbook = workbook;
        this.texts = texts;
        this.header = header;
        // POI's own reader refuses a strict workbook, whose parts differ only in their namespaces.
        PackagePart index = workbook.getPart(
                Stream.of(PackageRelationshipTypes.CORE_DOCUMENT, PackageRelationshipTypes.STRICT_CORE_DOCUMENT)
                        .flatMap(type -> Stream.ofNullable(
                                workbook.getRelationshipsByType(type).getRelationship(0)))
                        .findFirst()
                        .orElseThrow());
        boolean since1904 = false;
        try (Xml xml = new Xml(index.getInputStream())) {
            while (xml.nextWithin("sheets")) {
                since1904 |=
                        xml.at("workbookPr") && xml.attribute("date1904", "0").matches("1|true");
                PackageRelationship link = xml.at("sheet") ? index.getRelationship(xml.attribute("id", "")) : null;
                if (sheets.size() > Archive.MOST_PARTS) {
                    throw FaultBuilder.of("format.workbook").toException();
                }
                if (link != null) {
                    sheets.put(xml.attribute("name", ""), index.getRelatedPart(link));
                    if (!xml.attribute("state", "visible").equals("visible")) {
                        hidden.add(xml.attribute("name", ""));
                    }
                }
            }
        }
        this.numbers = new NumberCells(NumberFormats.of(workbook), since1904);
        spoolTexts(workbook, texts);

        this.sheet = wanted == null ? fittest() : named(wanted);
        this.search = searched(sheet);
    }

    public static XlsxSource open(Path file, Header header, @Nullable String sheet, Limits limits, Path scratch)
            throws IOException {
        Spool texts = new Spool(scratch, limits);
        OPCPackage workbook = null;
        try {
            Archive.check(file, limits);
            workbook = OPCPackage.open(file.toFile(), PackageAccess.READ);
            return new XlsxSource(workbook, texts, header, sheet);
        } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
            texts.close();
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
    public HeaderSearch search() {
        return search;
    }

    @Override
    public List<Fault> notes() {
        return notes;
    }

    @Override
    public boolean impliesPoint() {
        return false;
    }

    @Override
    public void read(Predicate<RawRow> wantsMore) throws IOException {
        PackagePart part = requireNonNull(sheets.get(sheet));
        new SheetRows(texts, numbers, header, MergedCells.of(part, header.isAbsent() ? 0 : search.row()))
                .read(part, wantsMore);
    }

    @Override
    public void close() throws IOException {
        workbook.revert();
        texts.close();
    }

    private HeaderSearch searched(String name) throws IOException {
        HeaderSearch attempt = new HeaderSearch(header);
        new SheetRows(texts, numbers, header, new MergedCells()).read(requireNonNull(sheets.get(name)), attempt);
        return attempt;
    }

    private String fittest() throws IOException {
        Map<String, HeaderSearch> visible = new LinkedHashMap<>();
        for (String name : sheets.keySet()) {
            if (!hidden.contains(name)) {
                visible.put(name, searched(name));
            }
        }
        HeaderSearch best = Collections.max(visible.values(), HeaderSearch.FIT);
        List<String> fitting = new ArrayList<>();
        List<String> filled = new ArrayList<>();
        visible.forEach((name, attempt) -> {
            if (best.matches() == 0 ? attempt.filled() == best.filled() : attempt.matches() == best.matches()) {
                (attempt.hasData() ? filled : fitting).add(name);
            }
        });
        if (filled.size() > 1) {
            throw FaultBuilder.of("ambiguous.sheet")
                    .with("sheets", filled)
                    .withOption("sheet", filled)
                    .toException();
        }
        String chosen = (filled.isEmpty() ? fitting : filled).get(0);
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

    private boolean alsoFits(HeaderSearch other, HeaderSearch best) {
        long required = header.known().stream().filter(Column::required).count();
        return other.hasData()
                && other.matches() >= Math.min(2, best.matches())
                && (2 * other.matches() >= best.matches() || other.matches() >= required);
    }

    private String named(String wanted) {
        List<String> names = List.copyOf(sheets.keySet());
        return names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .or(() -> wanted.matches("[1-9][0-9]{0,3}")
                        ? names.stream().skip(Long.parseLong(wanted) - 1).findFirst()
                        : Optional.empty())
                .orElseThrow(() -> FaultBuilder.of("not_found.sheet")
                        .with("value", wanted)
                        .with("sheets", names)
                        .withOption("sheet", names)
                        .toException());
    }

    /** POI would hold them all in memory. */
    private static void spoolTexts(OPCPackage workbook, Spool texts) throws IOException, XMLStreamException {
        for (PackagePart part : workbook.getPartsByContentType(XSSFRelation.SHARED_STRINGS.getContentType())) {
            try (Xml xml = new Xml(part.getInputStream())) {
                while (xml.nextWithin("sst")) {
                    if (xml.at("si")) {
                        texts.add(xml.text());
                    }
                }
            }
        }
    }
}
