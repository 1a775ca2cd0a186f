package dev.forecheck.app.files;

import static dev.forecheck.app.files.Transfer.counts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.app.support.PackagedApp;
import dev.forecheck.app.support.PublicData;
import dev.forecheck.testing.Answer;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedImportIT {
    @TempDir
    Path data;

    @Test
    void northwindImportsAsItIs() throws IOException, InterruptedException {
        Path northwind = PublicData.folder("northwind");
        try (PackagedApp app = PackagedApp.start(data, Map.of())) {
            Transfer files = new Transfer(app.api());
            files.send(
                            "hr/employees?map=employeeID:number&map=reportsTo:manager",
                            Files.readAllBytes(northwind.resolve("employees.csv")))
                    .expect(200);
            files.send(
                            "sales/customers?map=customerID:code&map=companyName:name",
                            Files.readAllBytes(northwind.resolve("customers.csv")))
                    .expect(200);
            files.send(
                            "sales/products?map=productID:sku&map=productName:name",
                            Files.readAllBytes(northwind.resolve("products.csv")))
                    .expect(200);
            Answer orders = files.sendParts(
                            "sales/orders?history=true&map=orderID:number&map=customerID:customer&map=employeeID:salesRep&map=productID:product",
                            "file",
                            Files.readString(northwind.resolve("orders.csv")),
                            "lines",
                            Files.readString(northwind.resolve("order_details.csv")))
                    .expect(200);

            assertThat(counts(orders)).isEqualTo("created 830");
            assertThat(orders.at("/warningCount")).isEqualTo("228");
            assertThat(app.api().get("/api/sales/reports/revenue?by=customer").at("/total"))
                    .isEqualTo("1265793.29");
            assertThat(app.api().get("/api/sales/customers/ANATR").at("/postalCode"))
                    .isEqualTo("05021");
            assertThat(app.api().get("/api/hr/employees/1").at("/manager")).isEqualTo("2");
            assertThat(counts(files.send("sales/orders?mode=upsert", files.export("sales/orders?format=xlsx"))))
                    .isEqualTo("unchanged 830");
        }
    }

    @Test
    void aKillMidwayStoresNothing() throws IOException {
        String file = Transfer.customers("K", 200_000);
        Map<String, String> leftoversHere = Map.of("JAVA_TOOL_OPTIONS", "'-Djava.io.tmpdir=" + data + "'");
        try (PackagedApp app = PackagedApp.start(data, leftoversHere);
                Socket client = new Transfer(app.api()).begin("sales/customers", file, file.length())) {
            Transfer.readUntil(client, "\"checking\",\"done\":10000");
            app.process().destroyForcibly().onExit().join();
        }

        try (PackagedApp app = PackagedApp.start(data, Map.of())) {
            assertThat(app.api().get("/api/sales/customers").items("code")).isEmpty();
            assertThat(app.api().get("/api/sales/audit?resource=customers").items("key"))
                    .isEmpty();
            assertThat(counts(new Transfer(app.api()).send("sales/customers", Transfer.customers("K", 1))))
                    .isEqualTo("created 1");
        }
    }
}
