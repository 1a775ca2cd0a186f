package dev.forecheck.tabular.internal.workbook;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.RecordInputStream;

/**
 * Steps through the records of one section of an xls workbook, which is either a sheet or the settings before the first
 * sheet. It uses the stream beneath POI's event API, because that API holds all strings and pictures in memory.
 */
final class XlsRecords {
    private final RecordInputStream in;
    private final BOFRecord start;
    private int depth = 1;

    XlsRecords(FileChannel file, long from, long to) throws IOException {
        InputStream section = BoundedInputStream.builder()
                .setInputStream(Channels.newInputStream(file.position(from)))
                .setMaxCount(to - from)
                .get();
        this.in = new RecordInputStream(new BufferedInputStream(section) {
            // POI calls this method before every xls record to ask whether another follows. It answers from the buffer
            // where it can, to avoid a system call each time.
            @Override
            public synchronized int available() throws IOException {
                return count - pos >= EOFRecord.ENCODED_SIZE ? count - pos : super.available();
            }
        });
        if (advance() != BOFRecord.sid) {
            throw Workbook.damaged();
        }
        this.start = new BOFRecord(in);
    }

    BOFRecord start() {
        return start;
    }

    /** Moves to the next record, and returns false instead at the section's end. Embedded charts are skipped. */
    boolean next() {
        while (depth > 0) {
            short type = advance();
            if (type == BOFRecord.sid || type == EOFRecord.sid) {
                depth += type == BOFRecord.sid ? 1 : -1;
            } else if (depth == 1) {
                return true;
            }
        }
        return false;
    }

    /** Returns the stream at the current record, from which POI's record classes read themselves. */
    RecordInputStream current() {
        return in;
    }

    private short advance() {
        in.readRemainder();
        if (!in.hasNextRecord()) {
            throw Workbook.damaged();
        }
        in.nextRecord();
        return in.getSid();
    }
}
