package dev.forecheck.app.support;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Northwind joined into one sheet, as a company without a database would keep it. */
public final class FlatNorthwind {
    private FlatNorthwind() {}

    public static String csv() {
        Map<String, Map<String, String>> orders = byId("orders", "orderID");
        Map<String, Map<String, String>> customers = byId("customers", "customerID");
        Map<String, Map<String, String>> products = byId("products", "productID");
        Map<String, Map<String, String>> employees = byId("employees", "employeeID");
        StringBuilder sheet = new StringBuilder(
                "Order ID,Order Date,Stage,Company,Land,Rep No,Rep,Product ID,Product Name,List Price,Qty,Discount %,Sales\n");
        for (Map<String, String> line : rows("order_details")) {
            Map<String, String> order = orders.get(line.get("orderID"));
            Map<String, String> customer = customers.get(order.get("customerID"));
            Map<String, String> product = products.get(line.get("productID"));
            Map<String, String> rep = employees.get(order.get("employeeID"));
            BigDecimal discount = new BigDecimal(line.get("discount"));
            BigDecimal amount = new BigDecimal(line.get("unitPrice"))
                    .multiply(new BigDecimal(line.get("quantity")))
                    .multiply(BigDecimal.ONE.subtract(discount))
                    .setScale(2, RoundingMode.HALF_UP);
            sheet.append(Stream.of(
                            order.get("orderID"),
                            order.get("orderDate"),
                            order.get("shippedDate").equals("NULL") ? "Open" : "Done",
                            customer.get("companyName"),
                            customer.get("country"),
                            rep.get("employeeID"),
                            rep.get("lastName") + ", " + rep.get("firstName"),
                            product.get("productID"),
                            product.get("productName"),
                            product.get("unitPrice"),
                            line.get("quantity"),
                            discount.movePointRight(2),
                            amount)
                    .map(Object::toString)
                    .collect(Collectors.joining("\",\"", "\"", "\"\n")));
        }
        return sheet.toString();
    }

    private static Map<String, Map<String, String>> byId(String file, String id) {
        return rows(file).stream().collect(Collectors.toMap(row -> row.get(id), row -> row));
    }

    private static List<Map<String, String>> rows(String file) {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder()
                .ofNamedCsvRecord(PublicData.folder("northwind").resolve(file + ".csv"))) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
