package dev.forecheck.tabular.internal.values;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.tabular.Column;
import dev.forecheck.tabular.DateOrder;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.ReadOptions;
import dev.forecheck.tabular.Unreadable;
import dev.forecheck.tabular.Value;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import dev.forecheck.tabular.internal.table.Cell;
import dev.forecheck.tabular.internal.table.Escapes;
import dev.forecheck.tabular.internal.table.Source;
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

/** How numbers and dates are written. It sees every value first, and then decides once for all files. */
public final class Conventions {
    private static final List<Character> SEPARATORS = List.of('.', ',');

    private static final Pattern WITH_DECIMAL_COMMA =
            Pattern.compile("(?<![0-9.,])(?:[1-9][0-9]{0,2}(?:\\.[0-9]{3})+(?:,[0-9]+)?|[0-9]+,[0-9]+)(?![.,]?[0-9])");

    private final ReadOptions options;
    private final Dates dates = new Dates(Year.now(ZoneOffset.UTC).getValue());
    private final Ballot<Character> decimals = new Ballot<>("decimal", SEPARATORS);
    private final Ballot<DateOrder> orders = new Ballot<>("dateOrder", List.of(DateOrder.values()));
    private @Nullable Character decimal;
    private @Nullable DateOrder order;
    private String currency = "";
    private int part = -1;
    private boolean impliesPoint;
    private boolean shortYears;
    private boolean yearFirstFits = true;
    private @Nullable String yearFirstExample;
    private boolean pointImplied = true;
    private boolean pointShown;
    private @Nullable String thousandsExample;

    public Conventions(ReadOptions options) {
        this.options = options;
        this.decimal = options.decimal();
        this.order = options.dateOrder();
    }

    public void beginPart(Source source) {
        part++;
        impliesPoint = source.impliesPoint();
    }

    /** Answers the orders in which the cell is a date, where it needs one. */
    public Set<DateOrder> observe(Cell cell, Column.Type type, int row) {
        if (cell.blank() || (cell.kind() != Cell.Kind.TYPED && cell.kind() != Cell.Kind.LITERAL)) {
            return Set.of();
        }
        if (type == Column.Type.DATE) {
            Dates.Meanings meanings = dates.read(cell.text().strip(), options.dateOrder());
            shortYears |= meanings.shortYear();
            orders.vote(cell.text(), part, row, meanings.byOrder());
            if (yearFirstFits && !meanings.byOrder().isEmpty()) {
                LocalDate yearFirst =
                        dates.read(cell.text().strip(), DateOrder.YMD).byOrder().get(DateOrder.YMD);
                yearFirstFits = yearFirst != null;
                if (yearFirstExample == null && !meanings.byOrder().containsValue(yearFirst)) {
                    yearFirstExample = cell.text();
                }
            }
            return meanings.byOrder().keySet();
        }
        if (type == Column.Type.WHOLE || type == Column.Type.DECIMAL) {
            Amount amount = Amount.of(Escapes.unescape(cell.text().strip()));
            if (amount != null) {
                observe(amount, cell.text(), row);
            }
        }
        return Set.of();
    }

    /** The guesses that could have changed a value. */
    public List<Fault> notes() {
        List<Fault> notes = new ArrayList<>();
        // Dates with full stops are taken to end in their year.
        if (options.dateOrder() == null && yearFirstFits && yearFirstExample != null && order != null) {
            notes.add(FaultBuilder.of("ambiguous.yearFirst")
                    .with("value", yearFirstExample)
                    .with("dateOrder", order.toString())
                    .withOption("dateOrder", List.of(order, DateOrder.YMD))
                    .build());
        }
        if (options.decimal() == null && Objects.equals(decimal, '.') && !pointShown && thousandsExample != null) {
            notes.add(FaultBuilder.of("ambiguous.impliedPoint")
                    .with("value", thousandsExample)
                    .withOption("decimal", SEPARATORS)
                    .build());
        }
        return notes;
    }

    /** A cell that is no number yet, such as {@code ca. 1.500}, for a file that has decimal points. */
    public String withPoints(String text) {
        return Objects.equals(decimal, ',')
                ? WITH_DECIMAL_COMMA
                        .matcher(text)
                        .replaceAll(number -> number.group().replace(".", "").replace(',', '.'))
                : text;
    }

    /** Throws {@link Unreadable} if a value could be misread. */
    public void settle() {
        if (decimal == null) {
            decimal = decimals.decide(pointImplied ? '.' : null).orElse(null);
        }
        if (order == null) {
            order = orders.decide(null).orElse(null);
        }
    }

    public Map<String, String> detected() {
        Map<String, String> detected = new TreeMap<>();
        Optional.ofNullable(decimal).ifPresent(found -> detected.put("decimal", found.toString()));
        Optional.ofNullable(order).ifPresent(found -> detected.put("dateOrder", found.toString()));
        if (shortYears) {
            detected.put("twoDigitYears", dates.window());
        }
        if (!currency.isEmpty()) {
            detected.put("currency", currency);
        }
        return detected;
    }

    Value number(String text) {
        Amount amount = Amount.of(text);
        char separator = decimal == null ? '.' : decimal;
        BigDecimal number = amount == null ? null : amount.read(separator);
        if (amount == null || number == null) {
            boolean otherwise = amount != null && amount.read(separator == '.' ? ',' : '.') != null;
            return Values.faulty(FaultBuilder.of(otherwise ? "format.otherDecimal" : "type.cellNumber")
                    .with("value", text)
                    .with("decimal", separator)
                    .build());
        }
        return amount.currency().isEmpty() || amount.currency().equals(currency)
                ? Numbers.toValue(number)
                : Values.faulty(FaultBuilder.of("format.currency")
                        .with("value", text)
                        .with("currency", currency)
                        .build());
    }

    Value date(String text) {
        Dates.Meanings meanings = dates.read(text, options.dateOrder());
        LocalDate date = meanings.certain() != null || order == null
                ? meanings.certain()
                : meanings.byOrder().get(order);
        if (date != null) {
            return Values.of(TextNode.valueOf(date.toString()));
        }
        return Values.faulty(
                meanings.byOrder().isEmpty()
                        ? FaultBuilder.of("format.cellDate").with("value", text).build()
                        : FaultBuilder.of("format.otherDateOrder")
                                .with("value", text)
                                .with("dateOrder", String.valueOf(order))
                                .build());
    }

    private void observe(Amount amount, String text, int row) {
        currency = currency.isEmpty() ? amount.currency() : currency;
        if (!amount.hasSeparator()) {
            return;
        }
        Map<Character, BigDecimal> readings = new HashMap<>();
        SEPARATORS.forEach(separator -> readings.compute(separator, (any, none) -> amount.read(separator)));
        decimals.vote(text, part, row, readings);
        pointShown |= readings.keySet().equals(Set.of('.'));
        if (readings.size() > 1) {
            if (thousandsExample == null
                    && (amount.currency().equals("€") || amount.digits().endsWith(".000"))) {
                thousandsExample = text;
            }
            boolean english = text.startsWith("$") || text.startsWith("£");
            pointImplied &= amount.digits().contains(".") ? impliesPoint : english;
        }
    }
}
