package dev.forecheck.app.files;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.app.files.RandomTable.Cell;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Transfer;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Draws the headers, the layout, the format and the options with which a table is imported. */
final class RandomUpload {
    enum Layout {
        FLAT,
        CONTINUED,
        TWO_PARTS,
        NESTED
    }

    final Layout layout;
    final FileFormat format;

    /** This map holds the header of each field that the file has. */
    final Map<String, String> headers = new LinkedHashMap<>();

    final List<String> options = new ArrayList<>(List.of("onError=skip"));

    /** These are the table's rows as the layout has written them, without the values that it leaves out. */
    final List<Map<String, Cell>> written = new ArrayList<>();

    RandomUpload(Random random, RandomTable table, boolean clean, boolean distinct) {
        boolean hasLines = table.rows.get(0).containsKey("product");
        layout = hasLines ? Layout.values()[random.nextInt(Layout.values().length)] : Layout.FLAT;
        format = FileFormat.values()[random.nextInt(FileFormat.values().length)];
        for (String field : table.rows.get(0).keySet()) {
            String header = random.nextBoolean() ? RandomTable.SYNONYMS.getOrDefault(field, field) : field;
            headers.put(field, header);
            if (!header.equals(field) && (clean || field.equals("quantity") || random.nextInt(4) > 0)) {
                options.add("map=" + header + ":" + field);
            }
        }
        if (random.nextBoolean()) {
            headers.remove("amount");
        }
        if (distinct) {
            options.add("distinct=true");
        }
        options.add(random.nextBoolean() ? "mode=upsert" : "mode=insert");
        options.add("round="
                + List.of("false", "true", hasLines ? "unitPrice" : "salary").get(random.nextInt(3)));
        Cell previous = null;
        for (Map<String, Cell> row : table.rows) {
            Map<String, Cell> kept = new LinkedHashMap<>(row);
            kept.keySet().retainAll(headers.keySet());
            if (layout != Layout.FLAT && row.get("number").equals(previous)) {
                kept.keySet().removeIf(field -> !field.equals("number") && !RandomTable.LINE_FIELDS.contains(field));
            }
            previous = row.get("number");
            written.add(kept);
        }
    }

    /** Returns the rows of each record, by its key. */
    Map<String, List<Map<String, Cell>>> records() {
        return written.stream()
                .collect(Collectors.groupingBy(
                        row -> (String) row.get("number").written(), LinkedHashMap::new, Collectors.toList()));
    }

    Answer send(Transfer files, String resource) throws IOException {
        String target = resource + "?" + Transfer.query(options.stream());
        Predicate<String> ofLine = RandomTable.LINE_FIELDS::contains;
        List<ObjectNode> rows = new ArrayList<>();
        List<ObjectNode> lines = new ArrayList<>();
        for (List<Map<String, Cell>> record : records().values()) {
            ObjectNode own = json(record.get(0), ofLine.negate());
            if (layout == Layout.TWO_PARTS || layout == Layout.NESTED) {
                rows.add(own);
            }
            for (int index = 0; index < record.size(); index++) {
                Map<String, Cell> row = record.get(index);
                switch (layout) {
                    case FLAT -> rows.add(json(row, any -> true));
                    case CONTINUED ->
                        rows.add(
                                index == 0
                                        ? json(row, any -> true)
                                        : json(row, any -> true).putNull("number"));
                    case TWO_PARTS -> lines.add(json(row, ofLine.or("number"::equals)));
                    default -> own.withArrayProperty("lines").add(json(row, ofLine));
                }
            }
        }
        return layout == Layout.TWO_PARTS
                ? files.sendParts(target, "file", format.text(rows), "lines", format.text(lines))
                : files.send(target, format.write(rows));
    }

    private ObjectNode json(Map<String, Cell> row, Predicate<String> wanted) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        headers.forEach((field, header) -> {
            Object value = row.get(field) == null ? null : row.get(field).written();
            if (wanted.test(field) && value instanceof BigDecimal number) {
                json.put(header, number);
            } else if (wanted.test(field)) {
                json.put(header, (String) value);
            }
        });
        return json;
    }

    @Override
    public String toString() {
        return layout + " " + format + " " + options + " " + headers + " " + written;
    }
}
