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
import dev.forecheck.tabular.internal.table.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON array of objects, or one object after another. The members' names are the header. */
public final class JsonSource implements Source {
    private static final Pattern START = Pattern.compile(
            "\\{\\s*+(?:[\"'}]|\\w+\\s*:|$)|\\[\\s*+(?:[{\\[\\]\"]|$|(?:-?[0-9.]+|null|true|false)\\s*(?:,|]\\s*$))");
    private static final int LONGEST_ROW = 1 << 20;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(32)
                    .maxNumberLength(100)
                    .maxNameLength(1000)
                    .maxStringLength(LONGEST_ROW)
                    .build())
            .build();

    private final TextFile file;
    private final Header header;
    private final boolean array;
    private final Map<String, Integer> positions = new HashMap<>();

    public JsonSource(TextFile file, Header header, boolean array) {
        this.file = file;
        this.header = header;
        this.array = array;
    }

    /** A bracket alone is not enough: {@code [Code],[Name]} is a header. */
    public static boolean recognises(String head) {
        return START.matcher(head).lookingAt();
    }

    @Override
    public Map<String, String> detected() {
        return Map.of(
                "format", array ? "json" : "jsonl", "encoding", file.charset().name());
    }

    @Override
    public @Nullable HeaderSearch search() {
        return null;
    }

    @Override
    public List<Fault> notes() {
        return file.notes();
    }

    @Override
    public boolean impliesPoint() {
        return true;
    }

    @Override
    public void read(Predicate<RawRow> wantsMore) throws IOException {
        try (JsonParser json = JSON.createParser(file.reader())) {
            try {
                objects(json, wantsMore);
            } catch (JsonProcessingException e) {
                throw malformed(json);
            }
        } catch (CharacterCodingException e) {
            throw file.undecodable();
        }
    }

    private void objects(JsonParser json, Predicate<RawRow> wantsMore) throws IOException {
        if (array) {
            json.nextToken();
        }
        for (int count = 1; json.nextToken() != (array ? JsonToken.END_ARRAY : null); count++) {
            int number = array ? count : json.currentTokenLocation().getLineNr();
            if (!json.isExpectedStartObjectToken()) {
                throw FaultBuilder.of("malformed_row.object").inRow(number).toException();
            }
            if (!wantsMore.test(object(json, number))) {
                return;
            }
        }
        if (json.nextToken() != null) {
            throw malformed(json);
        }
    }

    private RawRow object(JsonParser json, int number) throws IOException {
        long end = json.currentLocation().getCharOffset() + LONGEST_ROW;
        RawRow row = new RawRow(number, new ArrayList<>());
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            int position = positions.computeIfAbsent(name, added -> {
                header.add(added);
                return header.names().size() - 1;
            });
            row.put(
                    position,
                    switch (json.nextToken()) {
                        case VALUE_NULL -> Cell.EMPTY;
                        case VALUE_STRING -> new Cell(Cell.Kind.LITERAL, json.getText());
                        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Cell(Cell.Kind.NUMBER, json.getText());
                        default -> new Cell(Cell.Kind.JSON, structure(json, end, number));
                    },
                    Cell.ABSENT);
            requireWithin(json, end, number);
        }
        return row;
    }

    private static String structure(JsonParser json, long end, int number) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = JSON.createGenerator(text)) {
            do {
                if (json.currentToken().isNumeric()) {
                    copy.writeNumber(json.getText());
                } else {
                    copy.copyCurrentEvent(json);
                }
                requireWithin(json, end, number);
            } while (!copy.getOutputContext().inRoot() && json.nextToken() != null);
        }
        return text.toString();
    }

    private static void requireWithin(JsonParser json, long end, int number) {
        if (json.currentLocation().getCharOffset() > end) {
            throw FaultBuilder.of("limit.record").with("row", number).toException();
        }
    }

    private static ReadException malformed(JsonParser json) {
        return FaultBuilder.of("malformed_row.json")
                .with("line", json.currentLocation().getLineNr())
                .with("column", json.currentLocation().getColumnNr())
                .toException();
    }
}
