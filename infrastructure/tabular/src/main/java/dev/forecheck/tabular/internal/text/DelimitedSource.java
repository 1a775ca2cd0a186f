package dev.forecheck.tabular.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Header;
import dev.forecheck.tabular.internal.table.HeaderSearch;
import dev.forecheck.tabular.internal.table.RawRow;
import dev.forecheck.tabular.internal.table.RowSource;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.SequenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV, TSV and other delimited text. Unless the user or a {@code sep=} line names the delimiter, each common one
 * is tried, and the one that yields the best header is chosen.
 */
public final class DelimitedSource implements RowSource {
    private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(?:\\r\\n|\\r|\\n)");
    private static final int MAX_ROW_LENGTH = 1 << 20;

    /**
     * This marker is appended to the file as a row of its own, to detect an unclosed quote. If the parser does not
     * return the marker as a separate row, an open quote has swallowed it.
     */
    private static final String END_MARKER = "\uFFFF\uFFFE\uFFFF";

    /** This Unicode noncharacter does not occur in text, so using it as the quote character turns quoting off. */
    private static final char NO_QUOTE = '\uFDD0';

    private final TextFile file;
    private final int sepLineLength;
    private char delimiter;
    private char quote = '"';
    private HeaderSearch search;

    public DelimitedSource(TextFile file, Header header, @Nullable Character given) throws IOException {
        this.file = file;
        Matcher declared = SEP_LINE.matcher(file.head());
        this.sepLineLength = declared.lookingAt() ? declared.end() : 0;
        String candidates = given != null ? given.toString() : sepLineLength > 0 ? declared.group(1) : ",;\t|";
        this.delimiter = candidates.charAt(0);
        this.search = new HeaderSearch(header);
        for (int i = 0; i < candidates.length(); i++) {
            HeaderSearch attempt = new HeaderSearch(header);
            // A syntax error is ignored while delimiters are tried. With a wrong delimiter it means nothing, and with
            // the right one it occurs again when the file is read.
            parse(candidates.charAt(i), attempt);
            if (HeaderSearch.BY_FIT.compare(attempt, search) > 0) {
                this.search = attempt;
                this.delimiter = candidates.charAt(i);
            }
        }
        // Many programs write TSV without any quoting, so a cell may begin with a literal quote. If parsing with quotes
        // fails, the file is therefore read without them.
        if (delimiter == '\t'
                && !file.head().stripLeading().startsWith("\"")
                && parse(delimiter, row -> true).isPresent()) {
            this.quote = NO_QUOTE;
            this.search = new HeaderSearch(header);
            parse(delimiter, search);
        }
    }

    @Override
    public Map<String, String> detected() {
        Map<String, String> detected = new HashMap<>(Map.of(
                "format",
                delimiter == '\t' ? "tsv" : "csv",
                "encoding",
                file.charset().name(),
                "delimiter",
                String.valueOf(delimiter)));
        if (quote == NO_QUOTE) {
            detected.put("quotes", "none");
        }
        return detected;
    }

    @Override
    public List<Fault> notes() {
        return file.notes();
    }

    @Override
    public HeaderSearch headerSearch() {
        return search;
    }

    @Override
    public boolean cellsCanShift() {
        return true;
    }

    @Override
    public boolean impliesDecimalPoint() {
        return delimiter == ',';
    }

    @Override
    public void read(Predicate<RawRow> rowHandler) throws IOException {
        Optional<Fault> fault = parse(delimiter, rowHandler);
        if (fault.isPresent()) {
            throw new ReadException(fault.get(), 0);
        }
    }

    private Optional<Fault> parse(char separator, Predicate<RawRow> rowHandler) throws IOException {
        try (Reader text = file.reader();
                CsvReader<CsvRecord> csv = CsvReader.builder()
                        .fieldSeparator(separator)
                        .quoteCharacter(quote)
                        .skipEmptyLines(false)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .trimWhitespacesAroundQuotes(true)
                        .maxBufferSize(2 * MAX_ROW_LENGTH)
                        .build(
                                CsvRecordHandler.builder()
                                        .maxFieldSize(MAX_ROW_LENGTH)
                                        .maxRecordSize(MAX_ROW_LENGTH)
                                        .build(),
                                new SequenceReader(text, new StringReader("\n" + END_MARKER)))) {
            return text.skip(sepLineLength) == sepLineLength ? readRows(csv.iterator(), rowHandler) : Optional.empty();
        } catch (CharacterCodingException e) {
            throw file.decodingError();
        }
    }

    private static Optional<Fault> readRows(Iterator<CsvRecord> records, Predicate<RawRow> rowHandler)
            throws IOException {
        for (int number = 1; ; number++) {
            CsvRecord record;
            try {
                record = records.next();
            } catch (UncheckedIOException e) {
                throw e.getCause();
            } catch (CsvParseException e) {
                return Optional.of(
                        FaultBuilder.of("malformed_row.quote").inRow(number).build());
            }
            String last = record.getField(record.getFieldCount() - 1);
            if (last.endsWith(END_MARKER)) {
                return last.equals(END_MARKER) && record.getFieldCount() == 1 && !records.hasNext()
                        ? Optional.empty()
                        : Optional.of(FaultBuilder.of("malformed_row.quote")
                                .inRow(number)
                                .build());
            }
            List<Cell> cells = new ArrayList<>(record.getFieldCount());
            boolean spaceAfterDelimiter = false;
            for (int i = 0; i < record.getFieldCount(); i++) {
                cells.add(Cell.userInput(record.getField(i)));
                spaceAfterDelimiter |= i > 0
                        && record.getField(i).startsWith(" ")
                        && !cells.get(i).isEmpty();
            }
            if (!rowHandler.test(new RawRow(number, cells, spaceAfterDelimiter))) {
                return Optional.empty();
            }
        }
    }
}
