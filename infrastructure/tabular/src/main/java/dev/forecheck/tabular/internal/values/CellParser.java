package dev.forecheck.tabular.internal.values;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.Value;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Escapes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Converts a raw cell to the type of its column. A cell that cannot be converted gives a value with a fault. */
public final class CellParser {

    /**
     * The tokens in a cell of JSON are limited, because its parsed tree can take thirty times the memory of its text.
     */
    private static final int MAX_JSON_TOKENS = 100_000;

    private static final Pattern ZERO_DATE = Pattern.compile("0{8}|0+([-/.])00?\\1(?:0+)(?:[ T]00?:00.*)?");
    private static final Set<String> PLACEHOLDERS =
            Set.of("-", "--", "---", "–", "—", "n/a", "na", "n.a.", "n. a.", "k.a.", "k. a.", "none");
    private static final Set<String> YES = Set.of(
            "true", "t", "yes", "y", "1", "1.0", "x", "ja", "j", "wahr", "oui", "vrai", "si", "sí", "verdadero", "是");
    private static final Set<String> NO =
            Set.of("false", "f", "no", "n", "0", "0.0", "nein", "falsch", "non", "faux", "falso", "否");
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(MAX_JSON_TOKENS)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private CellParser() {}

    public static Value parse(Cell cell, Column.Type type, ValueFormats valueFormats) {
        String text = cell.text();
        if (cell.kind() != Cell.Kind.JSON && text.length() > Cell.MAX_LENGTH) {
            return Values.faulty(
                    FaultBuilder.of("length.cell").with("max", Cell.MAX_LENGTH).build());
        }
        Value value = switch (cell.kind()) {
            case ABSENT -> Values.ABSENT;
            case UNCALCULATED -> Values.faulty(FaultBuilder.of("format.formula").build());
            case JSON -> parseJson(text);
            case NUMBER ->
                type == Column.Type.WHOLE || type == Column.Type.DECIMAL
                        ? Numbers.parse(text)
                        : convert(text, type, valueFormats);
            case MONEY ->
                type == Column.Type.WHOLE || type == Column.Type.DECIMAL
                        ? valueFormats.inFileCurrency(Numbers.parse(cell.amount()), cell.currency(), text)
                        : convert(cell.amount(), type, valueFormats);
            case DATE, SWAPPED_BACK -> convert(text, type, valueFormats);
            case PERCENT ->
                type == Column.Type.DECIMAL
                        ? Numbers.toValue(percentToFraction(text))
                        : convert(text, type, valueFormats);
            case LITERAL ->
                type == Column.Type.JSON
                        ? Values.of(TextNode.valueOf(text))
                        : text.isBlank() ? Values.NONE : convert(Cell.trim(text), type, valueFormats);
            case USER_INPUT -> parseUserInput(text, type, valueFormats);
        };
        return Values.withNote(value, CorruptionDetector.detect(cell, type));
    }

    /** Returns the numbers that a cell can mean, trying both a point and a comma as the decimal separator. */
    public static List<BigDecimal> possibleNumbers(Cell cell) {
        if (cell.kind() == Cell.Kind.NUMBER || cell.kind() == Cell.Kind.MONEY) {
            return Stream.of(Numbers.parse(cell.amount()).json())
                    .filter(JsonNode::isNumber)
                    .map(JsonNode::decimalValue)
                    .toList();
        }
        NumberText numberText = NumberText.of(Cell.trim(cell.unescapedText()));
        return numberText == null
                ? List.of()
                : Stream.of('.', ',')
                        .flatMap(decimal -> Stream.ofNullable(numberText.toNumber(decimal)))
                        .toList();
    }

    private static BigDecimal percentToFraction(String percentage) {
        return new BigDecimal(percentage.substring(0, percentage.length() - 1)).movePointLeft(2);
    }

    private static Value parseUserInput(String text, Column.Type type, ValueFormats valueFormats) {
        if (Escapes.meansNoValue(text)) {
            return Values.NONE;
        }
        if (Escapes.isError(text)) {
            return Values.faulty(
                    FaultBuilder.of("format.cellError").with("value", text).build());
        }
        return convert(Escapes.unescape(text), type, valueFormats);
    }

    private static Value convert(String text, Column.Type type, ValueFormats valueFormats) {
        Value value = switch (type) {
            case TEXT -> Values.of(TextNode.valueOf(text));
            case WHOLE, DECIMAL -> valueFormats.parseNumber(text);
            case DATE -> valueFormats.parseDate(text);
            case BOOLEAN -> parseBoolean(text);
            case JSON -> parseJson(text);
        };
        if (value.fault() == null) {
            return value;
        }
        if (PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT))) {
            return Values.withNote(
                    Values.NONE,
                    FaultBuilder.of("format.placeholder").with("value", text).build());
        }
        return type == Column.Type.DATE && ZERO_DATE.matcher(text).matches() ? Values.NONE : value;
    }

    private static Value parseBoolean(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word)
                ? Values.of(BooleanNode.valueOf(YES.contains(word)))
                : Values.faulty(
                        FaultBuilder.of("type.cellBoolean").with("value", text).build());
    }

    /**
     * Parses a text as JSON. A text that is not valid JSON becomes a JSON string, so that users need not quote a word.
     */
    private static Value parseJson(String text) {
        try {
            JsonNode json = JSON.readTree(text);
            return Numbers.containsExtreme(json) ? Numbers.OUT_OF_RANGE : Values.of(json);
        } catch (NumberFormatException exponentOverflow) {
            return Numbers.OUT_OF_RANGE;
        } catch (JsonProcessingException notJson) {
            if (notJson instanceof StreamConstraintsException && text.length() > MAX_JSON_TOKENS) {
                return Values.faulty(FaultBuilder.of("length.json").build());
            }
            return Values.of(TextNode.valueOf(text));
        }
    }
}
