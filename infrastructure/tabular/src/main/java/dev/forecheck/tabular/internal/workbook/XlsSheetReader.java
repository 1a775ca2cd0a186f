package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.DiskStringList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import org.apache.poi.hssf.record.ArrayRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SharedFormulaRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.ss.usermodel.FormulaError;

/**
 * Streams the rows of an xls worksheet from its records. The cells must come row by row, as spreadsheet programs write
 * them, and a sheet in any other order is refused.
 */
final class XlsSheetReader implements Workbook.SheetReader {
    /**
     * This is the id of the xls record for a cell of formatted text, which older versions of Excel wrote and Excel 97
     * still reads. POI has no class for it.
     */
    private static final short RICH_LABEL = 0xD6;

    private static final double LARGEST_EXACT_WHOLE = 1e15;

    private final XlsRecords records;
    private final DiskStringList sharedStrings;
    private final NumberFormats formats;
    private final NumericCellConverter numbers;
    private final BitSet hiddenRows = new BitSet();

    /** These cells have been read but not passed on, since a row ends only where a cell of the next one appears. */
    private final Deque<CellValueRecordInterface> waiting = new ArrayDeque<>();

    XlsSheetReader(
            XlsRecords records, DiskStringList sharedStrings, NumberFormats formats, NumericCellConverter numbers) {
        this.records = records;
        this.sharedStrings = sharedStrings;
        this.formats = formats;
        this.numbers = numbers;
    }

    @Override
    public boolean readRow(RowBuilder row) {
        if (!hasCell()) {
            return false;
        }
        int index = waiting.element().getRow();
        row.start(index + 1, hiddenRows.get(index));
        while (hasCell() && waiting.element().getRow() <= index) {
            CellValueRecordInterface cell = waiting.remove();
            if (cell.getRow() < index) {
                throw Workbook.damaged();
            }
            row.put(cell.getColumn(), convert(cell, row.typeAt(cell.getColumn())));
        }
        return true;
    }

    private boolean hasCell() {
        while (waiting.isEmpty() && records.next()) {
            RecordInputStream in = records.current();
            switch (in.getSid()) {
                case RowRecord.sid -> {
                    RowRecord row = new RowRecord(in);
                    hiddenRows.set(row.getRowNumber(), row.getZeroHeight());
                }
                case LabelSSTRecord.sid -> waiting.add(new LabelSSTRecord(in));
                case LabelRecord.sid, RICH_LABEL -> waiting.add(new LabelRecord(in));
                case NumberRecord.sid -> waiting.add(new NumberRecord(in));
                case RKRecord.sid -> waiting.add(RecordFactory.convertToNumberRecord(new RKRecord(in)));
                case MulRKRecord.sid ->
                    Collections.addAll(waiting, RecordFactory.convertRKRecords(new MulRKRecord(in)));
                case BoolErrRecord.sid -> waiting.add(new BoolErrRecord(in));
                case FormulaRecord.sid -> waiting.add(new FormulaRecord(in));
                default -> {}
            }
        }
        return !waiting.isEmpty();
    }

    private Cell convert(CellValueRecordInterface cell, Column.Type columnType) {
        if (cell instanceof LabelSSTRecord shared) {
            return Cell.userInput(sharedStrings.get(shared.getSSTIndex()));
        }
        if (cell instanceof LabelRecord label) {
            return Cell.userInput(label.getValue());
        }
        if (cell instanceof NumberRecord number) {
            return number(number.getValue(), cell.getXFIndex(), columnType);
        }
        if (cell instanceof BoolErrRecord other) {
            return other.isBoolean() ? Cell.ofFlag(other.getBooleanValue()) : error(other.getErrorValue());
        }
        FormulaRecord formula = (FormulaRecord) cell;
        return switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> number(formula.getValue(), cell.getXFIndex(), columnType);
            case BOOLEAN -> Cell.ofFlag(formula.getCachedBooleanValue());
            case ERROR -> error(formula.getCachedErrorValue());
            default -> formula.hasCachedResultString() ? textResult() : Cell.EMPTY;
        };
    }

    /**
     * Reads the text result of a formula cell. An xls file stores it in a record of its own, after the formula's record
     * and after the definition of a shared, array or table formula if there is one.
     */
    private Cell textResult() {
        while (records.next()) {
            short type = records.current().getSid();
            if (type == StringRecord.sid) {
                return Cell.userInput(new StringRecord(records.current()).getString());
            }
            if (type != SharedFormulaRecord.sid && type != ArrayRecord.sid && type != TableRecord.sid) {
                break;
            }
        }
        throw Workbook.damaged();
    }

    private Cell number(double value, int style, Column.Type columnType) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_WHOLE;
        return numbers.convert(
                whole ? Long.toString((long) value) : Double.toString(value), formats.ofStyle(style), columnType);
    }

    private static Cell error(int code) {
        return Cell.ofError(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "");
    }
}
