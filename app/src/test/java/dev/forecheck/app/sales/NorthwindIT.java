package dev.forecheck.app.sales;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.app.support.PublicData;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Posts Northwind, record by record, to the packaged service. */
@Tag("ci")
class NorthwindIT {
    private static final String REVENUE = "/api/sales/reports/revenue?by=customer";

    @Test
    void refusesExactlyTheOrdersWithDiscontinuedProducts(@TempDir Path data) throws IOException {
        Path northwind = PublicData.folder("northwind");
        try (PackagedApp app = PackagedApp.start(data, Map.of())) {
            Api api = app.api();
            postMasterData(api, northwind);
            List<ObjectNode> refused = new ArrayList<>();
            List<String> codes = new ArrayList<>();
            for (ObjectNode order : orders(northwind)) {
                Answer answer = api.post(Given.ORDERS, order);
                if (answer.status() != 201) {
                    refused.add(order);
                    codes.addAll(answer.expect(422).json().get("errors").findValuesAsText("code"));
                }
            }

            assertThat(refused).hasSize(207);
            assertThat(codes).hasSize(228).containsOnly("discontinued");
            assertThat(api.get(Given.ORDERS + "?limit=1000").items("number")).hasSize(623);
            assertThat(api.get(REVENUE).at("/total")).isEqualTo("858851.33");

            refused.forEach(
                    order -> api.post(Given.ORDERS + "?history=true", order).expect(201));

            assertThat(api.get(Given.ORDERS + "?limit=1000").items("number")).hasSize(830);
            assertThat(api.get(REVENUE).at("/total")).isEqualTo("1265793.29");
            assertThat(api.get(REVENUE).items("revenue")).startsWith("110277.32", "104875.00", "104361.96");
        }
    }

    private static void postMasterData(Api api, Path folder) throws IOException {
        List<ObjectNode> employees = read(
                folder,
                "employees",
                "employeeID:number",
                "firstName",
                "lastName",
                "title",
                "birthDate",
                "hireDate",
                "reportsTo:manager");
        employees.forEach(
                employee -> api.post(Given.EMPLOYEES, employee.deepCopy().putNull("manager"))
                        .expect(201));
        employees.forEach(employee -> api.put(
                        Given.EMPLOYEES + "/" + employee.get("number").asText(), employee)
                .expect(200));
        read(
                        folder,
                        "customers",
                        "customerID:code",
                        "companyName:name",
                        "contactName",
                        "address",
                        "city",
                        "region",
                        "postalCode",
                        "country",
                        "phone")
                .forEach(customer -> api.post(Given.CUSTOMERS, customer).expect(201));
        for (ObjectNode product :
                read(folder, "products", "productID:sku", "productName:name", "unitPrice", "discontinued")) {
            api.post(
                            Given.PRODUCTS,
                            product.put(
                                    "discontinued",
                                    product.get("discontinued").asText().equals("1")))
                    .expect(201);
        }
    }

    private static List<ObjectNode> orders(Path folder) throws IOException {
        Map<JsonNode, ObjectNode> orders = new LinkedHashMap<>();
        read(
                        folder,
                        "orders",
                        "orderID:number",
                        "customerID:customer",
                        "employeeID:salesRep",
                        "orderDate",
                        "requiredDate",
                        "shippedDate")
                .forEach(order -> orders.put(order.get("number"), order));
        read(folder, "order_details", "orderID:number", "productID:product", "unitPrice", "quantity", "discount")
                .forEach(line ->
                        orders.get(line.remove("number")).withArray("lines").add(line));
        return List.copyOf(orders.values());
    }

    /** Columns are named like {@code theirs:ours}. No cell that is read here holds a comma. */
    private static List<ObjectNode> read(Path folder, String file, String... columns) throws IOException {
        List<String[]> rows = Files.readAllLines(folder.resolve(file + ".csv")).stream()
                .map(line -> line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                .toList();
        List<String> header = List.of(rows.get(0));
        return rows.stream()
                .skip(1)
                .map(cells -> {
                    ObjectNode record = JsonNodeFactory.instance.objectNode();
                    for (String column : columns) {
                        String field = column.substring(column.indexOf(':') + 1);
                        String cell = cells[header.indexOf(column.split(":")[0])];
                        if (field.matches("unitPrice|quantity|discount")) {
                            record.put(field, new BigDecimal(cell));
                        } else if (!cell.equals("NULL")) {
                            record.put(field, field.endsWith("Date") ? cell.substring(0, 10) : cell);
                        }
                    }
                    return record;
                })
                .toList();
    }
}
