package dev.forecheck.app.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Draws the rows of a file of orders or employees, either clean or with the slips that real exports have. */
final class RandomTable {
    static final List<String> LINE_FIELDS = List.of("product", "quantity", "unitPrice", "discount", "amount");

    /** Each field has a header by which another system might call it. */
    static final Map<String, String> SYNONYMS = Map.of(
            "orderDate", "Auftragsdatum",
            "customerReference", "PO Number",
            "quantity", "Qty",
            "unitPrice", "Price Each",
            "discount", "Rabatt",
            "title", "Position",
            "salary", "Gehalt",
            "annualLeaveDays", "Vacation Days",
            "endDate", "Exit Date");

    final List<Map<String, Cell>> rows = new ArrayList<>();
    private final Random random;
    private final boolean clean;

    /**
     * One cell of the file.
     *
     * @param written what the file holds, which is text or a number
     * @param meant the value that its author means, or null if no stored value could be right
     */
    record Cell(Object written, Object meant) {
        Cell(Object value) {
            this(value, value);
        }
    }

    RandomTable(Random random, boolean clean) {
        this.random = random;
        this.clean = clean;
    }

    void addOrder(String number, String customer, String product) {
        Cell date = date(2024);
        Cell reference = random.nextBoolean() ? new Cell("Ref " + number) : null;
        for (int lines = 1 + random.nextInt(3); lines > 0; lines--) {
            BigDecimal quantity = slips() ? new BigDecimal("2.5") : BigDecimal.valueOf(1 + random.nextInt(9));
            BigDecimal price = BigDecimal.valueOf(600 + random.nextInt(1300), 2)
                    .add(slips() ? new BigDecimal("0.000037") : BigDecimal.ZERO);
            BigDecimal discount = BigDecimal.valueOf(1 + random.nextInt(30), 2);
            BigDecimal amount = price.multiply(quantity)
                    .multiply(BigDecimal.ONE.subtract(discount))
                    .setScale(2, RoundingMode.HALF_UP);
            Map<String, Cell> row = newRow(number);
            row.put("customer", new Cell(customer));
            row.put("orderDate", slips() ? date(2023) : date);
            row.put("customerReference", slips() ? new Cell("Other " + number) : reference);
            row.put("product", new Cell(product));
            row.put("quantity", new Cell(quantity));
            row.put("unitPrice", slips() ? new Cell("N/A", null) : new Cell(price));
            row.put("discount", new Cell(discount));
            row.put("amount", new Cell(slips() ? amount.add(BigDecimal.ONE) : amount));
        }
    }

    void addEmployee(String number, boolean repeated) {
        Map<String, Cell> first = new LinkedHashMap<>();
        first.put("firstName", new Cell("Ida"));
        first.put("lastName", slips() ? new Cell("MÃ¼ller " + number, null) : new Cell("Müller " + number));
        first.put("hireDate", date(2010));
        first.put("title", new Cell("Buyer, senior"));
        first.put("salary", new Cell(BigDecimal.valueOf(3_000_001 + 10 * random.nextInt(100_000), slips() ? 4 : 2)));
        first.put(
                "annualLeaveDays",
                new Cell(slips() ? new BigDecimal("27.5") : BigDecimal.valueOf(26 + random.nextInt(5))));
        first.put("endDate", date(2022));
        for (int copies = repeated ? 1 + random.nextInt(3) : 1; copies > 0; copies--) {
            Map<String, Cell> row = newRow(number);
            row.putAll(first);
            for (String optional : List.of("title", "salary", "annualLeaveDays", "endDate")) {
                row.put(optional, random.nextInt(3) == 0 ? null : row.get(optional));
            }
            if (slips() || slips()) {
                row.put("firstName", new Cell("Tom"));
                row.put("endDate", date(2021));
            }
        }
    }

    private Map<String, Cell> newRow(String number) {
        Map<String, Cell> row = new LinkedHashMap<>();
        row.put("number", new Cell(number));
        rows.add(row);
        return row;
    }

    /** Draws a date, which as a slip is written as the evening before in UTC. */
    private Cell date(int year) {
        LocalDate day = LocalDate.of(year, 1, 2).plusDays(random.nextInt(360));
        return slips() ? new Cell(day.minusDays(1) + "T23:00:00Z", day.toString()) : new Cell(day.toString());
    }

    private boolean slips() {
        return !clean && random.nextInt(12) == 0;
    }
}
