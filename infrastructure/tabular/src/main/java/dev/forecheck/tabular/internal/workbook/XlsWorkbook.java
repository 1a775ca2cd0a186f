package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Limits;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.DiskStringList;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.apache.commons.io.IOUtils;
import org.apache.poi.hssf.model.InternalWorkbook;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Opens an xls workbook of Excel 97 or later. Its records are copied out of their container to a temporary file, so that
 * each sheet can be reached without reading those before it.
 */
final class XlsWorkbook implements Workbook {
    private final FileChannel file;
    private final DiskStringList sharedStrings;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Long> sheetOffsets = new ArrayList<>();
    private final NavigableSet<Long> sectionEnds = new TreeSet<>();
    private final NumberFormats formats = new NumberFormats();
    private boolean uses1904Dates;

    private XlsWorkbook(FileChannel file, DiskStringList sharedStrings) {
        this.file = file;
        this.sharedStrings = sharedStrings;
    }

    static XlsWorkbook open(Path path, Limits limits, Path scratch) throws IOException {
        DiskStringList sharedStrings = new DiskStringList(scratch, limits);
        FileChannel file = null;
        try {
            file = FileChannel.open(
                    Files.createTempFile(scratch, "xls", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            copyRecords(path, file, limits);
            XlsWorkbook workbook = new XlsWorkbook(file, sharedStrings);
            workbook.loadSettings();
            return workbook;
        } catch (IOException | RuntimeException e) {
            IOUtils.closeQuietly(sharedStrings, file);
            throw e;
        }
    }

    @Override
    public String format() {
        return "xls";
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public SheetReader open(int sheet) throws IOException {
        XlsRecords records = records(sheet);
        return records.start().getType() == BOFRecord.TYPE_WORKSHEET
                ? new XlsSheetReader(records, sharedStrings, formats, new NumericCellConverter(uses1904Dates))
                : row -> false;
    }

    @Override
    public void findMergedCells(int sheet, MergedCells merged) throws IOException {
        XlsRecords records = records(sheet);
        while (records.next()) {
            if (records.current().getSid() == MergeCellsRecord.sid) {
                MergeCellsRecord ranges = new MergeCellsRecord(records.current());
                for (int i = 0; i < ranges.getNumAreas(); i++) {
                    CellRangeAddress range = ranges.getAreaAt(i);
                    merged.add(range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(file, sharedStrings);
    }

    private static void copyRecords(Path path, FileChannel target, Limits limits) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(path.toFile(), /* readOnly= */ true)) {
            DirectoryNode root = container.getRoot();
            // A password-protected xlsx workbook is stored in the same kind of container as an xls workbook, so it is
            // recognized and refused here.
            if (root.hasEntry(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw FaultBuilder.of("format.password").toException();
            }
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                boolean old = root.hasEntryCaseInsensitive(InternalWorkbook.OLD_WORKBOOK_DIR_ENTRY_NAME);
                throw FaultBuilder.of(old ? "format.xls" : "format.file").toException();
            }
            try (DocumentInputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
                if (in.available() > Files.size(path)) {
                    throw Workbook.damaged();
                }
                if (in.available() > limits.bytes()) {
                    throw ReadException.tooLarge(limits);
                }
                in.transferTo(Channels.newOutputStream(target));
            }
        }
    }

    private void loadSettings() throws IOException {
        sectionEnds.add(file.size());
        XlsRecords records = new XlsRecords(file, 0, file.size());
        if (records.start().getVersion() != BOFRecord.VERSION) {
            throw FaultBuilder.of("format.xls").toException();
        }
        while (records.next()) {
            RecordInputStream in = records.current();
            switch (in.getSid()) {
                case FilePassRecord.sid ->
                    throw FaultBuilder.of("format.password").toException();
                case DateWindow1904Record.sid -> uses1904Dates = new DateWindow1904Record(in).getWindowing() == 1;
                case ExtendedFormatRecord.sid -> formats.addStyle(new ExtendedFormatRecord(in).getFormatIndex());
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(in);
                    formats.addPattern(format.getIndexCode(), format.getFormatString());
                }
                case BoundSheetRecord.sid -> addSheet(new BoundSheetRecord(in));
                case SSTRecord.sid -> loadSharedStrings(in);
                default -> {}
            }
        }
    }

    private void addSheet(BoundSheetRecord sheet) {
        long offset = sheet.getPositionOfBof();
        if (sheets.size() == MAX_SHEETS || !sectionEnds.add(offset)) {
            throw Workbook.damaged();
        }
        sheets.add(new Sheet(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden()));
        sheetOffsets.add(offset);
    }

    /** Copies the shared strings to disk one by one. Some programs declare more strings than they write. */
    private void loadSharedStrings(RecordInputStream in) throws IOException {
        in.readInt();
        int count = in.readInt();
        while (count-- > 0 && (in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid))) {
            sharedStrings.add(new UnicodeString(in).getString());
        }
    }

    private XlsRecords records(int sheet) throws IOException {
        long offset = sheetOffsets.get(sheet);
        return new XlsRecords(file, offset, Objects.requireNonNullElse(sectionEnds.higher(offset), offset));
    }
}
