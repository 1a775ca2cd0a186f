package dev.forecheck.tabular.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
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
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON array of objects, or a sequence of objects as in JSON Lines. The array may be wrapped in an object. The names of the members form the header.
 */
public final class JsonSource implements RowSource {
    private static final Pattern START = Pattern.compile(
            "\\{\\s*+(?:[\"'}]|\\w+\\s*:|$)|\\[\\s*+(?:[{\\[\\]\"]|$|(?:-?[0-9.]+|null|true|false)\\s*(?:,|]\\s*$))");

    /**
     * A JSON file may have at most this many different member names. Each becomes a column and every row is stored as
     * wide as the header, so a file in which each row has members of its own must be stopped.
     */
    static final int MAX_COLUMNS = 1000;

    private static final int MAX_ROW_LENGTH = 1 << 20;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(32)
                    .maxNumberLength(100)
                    .maxNameLength(1000)
                    .maxStringLength(MAX_ROW_LENGTH)
                    .build())
            .build();

    private final TextFile file;
    private final Header header;
    private final boolean array;
    private final @Nullable JsonWrapper wrapper;
    private final Map<String, Integer> positions = new HashMap<>();

    private JsonSource(TextFile file, Header header, boolean array, @Nullable JsonWrapper wrapper) {
        this.file = file;
        this.header = header;
        this.array = array;
        this.wrapper = wrapper;
    }

    /**
     * Opens a file of JSON.
     *
     * @param array whether the file begins with a bracket rather than a brace
     */
    public static JsonSource open(TextFile file, Header header, boolean array) throws IOException {
        if (array) {
            return new JsonSource(file, header, true, null);
        }
        try (JsonParser json = JSON.createParser(file.reader())) {
            // The parser's check for duplicate member names takes memory, which is limited only while a record is read.
            // The check is therefore off while the whole file is searched for the array of records.
            json.disable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            try {
                JsonWrapper wrapper = JsonWrapper.find(json, header);
                return new JsonSource(file, header, wrapper != null, wrapper);
            } catch (JsonProcessingException e) {
                throw syntaxError(json, null);
            }
        } catch (CharacterCodingException e) {
            throw file.decodingError();
        }
    }

    /**
     * Returns whether the start of a file looks like JSON. An opening bracket alone is not enough, because
     * {@code [Code],[Name]} is a CSV header.
     */
    public static boolean recognises(String head) {
        return START.matcher(head).lookingAt();
    }

    @Override
    public Map<String, String> detected() {
        return Map.of(
                "format", array ? "json" : "jsonl", "encoding", file.charset().name());
    }

    @Override
    public @Nullable HeaderSearch headerSearch() {
        return null;
    }

    @Override
    public List<Fault> notes() {
        return wrapper == null
                ? file.notes()
                : Stream.concat(file.notes().stream(), wrapper.notes().stream()).toList();
    }

    @Override
    public boolean impliesDecimalPoint() {
        return true;
    }

    @Override
    public void read(Predicate<RawRow> rowHandler) throws IOException {
        try (Reader reader = file.reader();
                JsonParser json = JSON.createParser(reader)) {
            IOUtils.skipFully(reader, wrapper == null ? 0 : wrapper.start().getCharOffset());
            try {
                readObjects(json, rowHandler);
            } catch (JsonProcessingException e) {
                throw syntaxError(json, wrapper);
            }
        } catch (CharacterCodingException e) {
            throw file.decodingError();
        }
    }

    private void readObjects(JsonParser json, Predicate<RawRow> rowHandler) throws IOException {
        if (array) {
            json.nextToken();
        }
        for (int count = 1; json.nextToken() != (array ? JsonToken.END_ARRAY : null); count++) {
            int number = array ? count : json.currentTokenLocation().getLineNr();
            if (!json.isExpectedStartObjectToken()) {
                throw FaultBuilder.of("malformed_row.object").inRow(number).toException();
            }
            if (!rowHandler.test(readObject(json, number))) {
                return;
            }
        }
        if (wrapper == null && json.nextToken() != null) {
            throw syntaxError(json, null);
        }
    }

    private RawRow readObject(JsonParser json, int number) throws IOException {
        long maxOffset = json.currentLocation().getCharOffset() + MAX_ROW_LENGTH;
        RawRow row = new RawRow(number, new ArrayList<>());
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            int position = positions.computeIfAbsent(name, added -> {
                if (header.width() == MAX_COLUMNS) {
                    throw FaultBuilder.of("limit.columns")
                            .with("columns", MAX_COLUMNS)
                            .toException();
                }
                header.add(added);
                return header.names().size() - 1;
            });
            row.put(
                    position,
                    switch (json.nextToken()) {
                        case VALUE_NULL -> Cell.EMPTY;
                        case VALUE_STRING -> new Cell(Cell.Kind.LITERAL, json.getText());
                        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Cell(Cell.Kind.NUMBER, json.getText());
                        default -> new Cell(Cell.Kind.JSON, readAsJsonText(json, maxOffset, number));
                    },
                    Cell.ABSENT);
            checkRowLength(json, maxOffset, number);
        }
        return row;
    }

    /**
     * Copies the current object, array or boolean to a string. Numbers are copied as text, so that they lose no digits.
     */
    private static String readAsJsonText(JsonParser json, long maxOffset, int number) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(text)) {
            do {
                if (json.currentToken().isNumeric()) {
                    copy.writeNumber(json.getText());
                } else {
                    copy.copyCurrentEvent(json);
                }
                checkRowLength(json, maxOffset, number);
            } while (!copy.getOutputContext().inRoot() && json.nextToken() != null);
        }
        return text.toString();
    }

    private static void checkRowLength(JsonParser json, long maxOffset, int number) {
        if (json.currentLocation().getCharOffset() > maxOffset) {
            throw FaultBuilder.of("limit.record").with("row", number).toException();
        }
    }

    /**
     * Returns a syntax error with the line and column at which the JSON parser stands. If the array of records is
     * wrapped in an object, the parser counts from the start of that array, so the array's own position is added.
     */
    private static ReadException syntaxError(JsonParser json, @Nullable JsonWrapper wrapper) {
        int line = json.currentLocation().getLineNr();
        int column = json.currentLocation().getColumnNr();
        return FaultBuilder.of("malformed_row.json")
                .with("line", wrapper == null ? line : line + wrapper.start().getLineNr() - 1)
                .with(
                        "column",
                        wrapper == null || line > 1
                                ? column
                                : column + wrapper.start().getColumnNr() - 1)
                .toException();
    }
}
