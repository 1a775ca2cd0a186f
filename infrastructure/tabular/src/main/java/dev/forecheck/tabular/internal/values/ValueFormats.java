package dev.forecheck.tabular.internal.values;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.DateOrder;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.ReadOptions;
import dev.forecheck.tabular.Value;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.faults.ReadException;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Escapes;
import dev.forecheck.tabular.internal.table.RowSource;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Detects the decimal separator, the date order and the currency, and parses numbers and dates with them. It first
 * observes every value, and then decides once for all files.
 */
public final class ValueFormats {
    private static final List<Character> SEPARATORS = List.of('.', ',');

    private static final Pattern WITH_DECIMAL_COMMA =
            Pattern.compile("(?<![0-9.,])(?:[1-9][0-9]{0,2}(?:\\.[0-9]{3})+(?:,[0-9]+)?|[0-9]+,[0-9]+)(?![.,]?[0-9])");

    private final ReadOptions options;
    private final DateParser dates = new DateParser(Year.now(ZoneOffset.UTC).getValue());
    private final FormatVote<Character> decimalVote = new FormatVote<>("decimal", SEPARATORS);
    private final FormatVote<DateOrder> dateOrderVote = new FormatVote<>("dateOrder", List.of(DateOrder.values()));
    private @Nullable Character decimal;
    private @Nullable DateOrder order;
    private String currency = "";
    private int part = -1;
    private boolean fileImpliesPoint;
    private boolean sawTwoDigitYear;

    /**
     * This flag stays true while every date that depends on the order of day, month and year would also be valid with
     * the year first, as 25.03.20 would.
     */
    private boolean yearFirstFits = true;

    private @Nullable String yearFirstExample;

    /**
     * This flag stays true while each ambiguous number may be read with a decimal point. That holds for 1.234 in a file
     * whose format implies a point, and for 1,234 after a dollar or pound sign.
     */
    private boolean defaultToPoint = true;

    private boolean sawUnambiguousPoint;

    /**
     * This example is the first ambiguous number whose separator probably groups thousands, such as 25.000 or 1.500 €.
     */
    private @Nullable String thousandsExample;

    public ValueFormats(ReadOptions options) {
        this.options = options;
        this.decimal = options.decimal();
        this.order = options.dateOrder();
    }

    public void beginPart(RowSource source) {
        part++;
        fileImpliesPoint = source.impliesDecimalPoint();
    }

    /**
     * Counts a cell as evidence for the formats. For a date that depends on the date order, it returns the orders in
     * which the date is valid, and for any other cell an empty set.
     */
    public Set<DateOrder> observe(Cell cell, Column.Type type, int row) {
        currency = currency.isEmpty() ? cell.currency() : currency;
        if (cell.isEmpty() || (cell.kind() != Cell.Kind.USER_INPUT && cell.kind() != Cell.Kind.LITERAL)) {
            return Set.of();
        }
        if (type == Column.Type.DATE) {
            DateParser.Candidates candidates = dates.parse(cell.text().strip(), options.dateOrder());
            sawTwoDigitYear |= candidates.twoDigitYear();
            dateOrderVote.vote(cell.text(), part, row, candidates.byOrder());
            if (yearFirstFits && !candidates.byOrder().isEmpty()) {
                LocalDate yearFirst = dates.parse(cell.text().strip(), DateOrder.YMD)
                        .byOrder()
                        .get(DateOrder.YMD);
                yearFirstFits = yearFirst != null;
                if (yearFirstExample == null && !candidates.byOrder().containsValue(yearFirst)) {
                    yearFirstExample = cell.text();
                }
            }
            return candidates.byOrder().keySet();
        }
        if (type == Column.Type.WHOLE || type == Column.Type.DECIMAL) {
            NumberText numberText = NumberText.of(Escapes.unescape(cell.text().strip()));
            if (numberText != null) {
                observe(numberText, cell.text(), row);
            }
        }
        return Set.of();
    }

    /** Returns a warning for each assumption about the formats that could have changed a value. */
    public List<Fault> notes() {
        List<Fault> notes = new ArrayList<>();
        // Dates with dots are assumed to end in their year, so the user is warned if all could also begin with it.
        if (options.dateOrder() == null && yearFirstFits && yearFirstExample != null && order != null) {
            notes.add(FaultBuilder.of("ambiguous.yearFirst")
                    .with("value", yearFirstExample)
                    .with("dateOrder", order.toString())
                    .withOption("dateOrder", List.of(order, DateOrder.YMD))
                    .build());
        }
        if (options.decimal() == null
                && Objects.equals(decimal, '.')
                && !sawUnambiguousPoint
                && thousandsExample != null) {
            notes.add(FaultBuilder.of("ambiguous.impliedPoint")
                    .with("value", thousandsExample)
                    .withOption("decimal", SEPARATORS)
                    .build());
        }
        return notes;
    }

    /**
     * Rewrites the numbers in a text that could not be parsed, such as {@code ca. 1.500}, from decimal commas to
     * decimal points. The text then keeps its meaning when it is copied to a file that uses points.
     */
    public String withDecimalPoints(String text) {
        return Objects.equals(decimal, ',')
                ? WITH_DECIMAL_COMMA
                        .matcher(text)
                        .replaceAll(number -> number.group().replace(".", "").replace(',', '.'))
                : text;
    }

    /**
     * Decides the decimal separator and the date order, unless the user has set them. It throws {@link ReadException}
     * if a value could be misread.
     */
    public void resolve() {
        if (decimal == null) {
            decimal = decimalVote.decide(defaultToPoint ? '.' : null).orElse(null);
        }
        if (order == null) {
            order = dateOrderVote.decide(null).orElse(null);
        }
    }

    public Map<String, String> detected() {
        Map<String, String> detected = new TreeMap<>();
        Optional.ofNullable(decimal).ifPresent(found -> detected.put("decimal", found.toString()));
        Optional.ofNullable(order).ifPresent(found -> detected.put("dateOrder", found.toString()));
        if (sawTwoDigitYear) {
            detected.put("twoDigitYears", dates.twoDigitYearRange());
        }
        if (!currency.isEmpty()) {
            detected.put("currency", currency);
        }
        return detected;
    }

    /** Returns whether a text is a date in any order of day and month. */
    public boolean isDate(String text) {
        DateParser.Candidates candidates = dates.parse(text, options.dateOrder());
        return candidates.unambiguous() != null || !candidates.byOrder().isEmpty();
    }

    Value parseNumber(String text) {
        NumberText numberText = NumberText.of(text);
        char separator = decimal == null ? '.' : decimal;
        BigDecimal number = numberText == null ? null : numberText.toNumber(separator);
        if (numberText == null || number == null) {
            boolean validWithOtherSeparator =
                    numberText != null && numberText.toNumber(separator == '.' ? ',' : '.') != null;
            return Values.faulty(FaultBuilder.of(validWithOtherSeparator ? "format.otherDecimal" : "type.cellNumber")
                    .with("value", text)
                    .with("decimal", separator)
                    .build());
        }
        return inFileCurrency(Numbers.toValue(number), numberText.currency(), text);
    }

    /** Returns the amount, or a fault if it names another currency than the first amount in the files that names one. */
    Value inFileCurrency(Value amount, String named, String text) {
        return named.isEmpty() || currency.isEmpty() || named.equals(currency)
                ? amount
                : Values.faulty(FaultBuilder.of("format.currency")
                        .with("value", text)
                        .with("currency", currency)
                        .build());
    }

    Value parseDate(String text) {
        DateParser.Candidates candidates = dates.parse(text, options.dateOrder());
        LocalDate date = candidates.unambiguous() != null || order == null
                ? candidates.unambiguous()
                : candidates.byOrder().get(order);
        if (date != null) {
            return Values.withNote(
                    Values.of(TextNode.valueOf(date.toString())),
                    DateParser.dayDependsOnZone(text)
                            ? FaultBuilder.of("ambiguous.timeZone")
                                    .with("value", text)
                                    .with("date", date.toString())
                                    .build()
                            : null);
        }
        return Values.faulty(
                candidates.byOrder().isEmpty()
                        ? FaultBuilder.of("format.cellDate").with("value", text).build()
                        : FaultBuilder.of("format.otherDateOrder")
                                .with("value", text)
                                .with("dateOrder", String.valueOf(order))
                                .build());
    }

    private void observe(NumberText numberText, String text, int row) {
        currency = currency.isEmpty() ? numberText.currency() : currency;
        if (!numberText.hasSeparator()) {
            return;
        }
        Map<Character, BigDecimal> valueBySeparator = new HashMap<>();
        SEPARATORS.forEach(
                separator -> valueBySeparator.compute(separator, (any, none) -> numberText.toNumber(separator)));
        decimalVote.vote(text, part, row, valueBySeparator);
        sawUnambiguousPoint |= valueBySeparator.keySet().equals(Set.of('.'));
        if (valueBySeparator.size() > 1) {
            if (thousandsExample == null
                    && (numberText.currency().equals("€") || numberText.digits().endsWith(".000"))) {
                thousandsExample = text;
            }
            boolean english = text.startsWith("$") || text.startsWith("£");
            defaultToPoint &= numberText.digits().contains(".") ? fileImpliesPoint : english;
        }
    }
}
