package dev.forecheck.app.files;

import static dev.forecheck.testing.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Transfer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The options between reading and the rules. */
@QuarkusTest
class ShapingTest extends FilesTest {
    @Test
    void aFileWithoutAHeaderIsShapedIntoRecords() {
        Answer report = shape(
                        "hr/employees",
                        "1;Ruiz, Ana;N/A;x\n2;Bo van Li;2020-05-04;x\n",
                        "header=none",
                        "empty=N/A",
                        "set=number:~-{A}",
                        "map=B:fullName",
                        "map=C:hireDate",
                        "default=hireDate:2000-01-01",
                        "set=title:{{boss}")
                .expect(200);

        assertThat(report.json().get("ignoredColumns").toString()).isEqualTo("[\"D\"]");
        assertThat(get("hr/employees/~-1").text())
                .contains("\"Ana\"", "\"lastName\":\"Ruiz\"", "2000-01-01", "\"{boss}\"");
        assertThat(get("hr/employees/~-2").text()).contains("\"Bo\"", "\"van Li\"", "2020-05-04");
    }

    @Test
    void wrongOptionsAreNamed() {
        String file = "number,firstName,lastName,hireDate\n~,A,B,2020-01-01\n";

        shape("hr/employees", file, "set=title:{Titel}").refused("?set missing_column");
        shape("hr/employees", file, "default=birthDate:soon").refused("?default format");
        shape(
                        "hr/employees",
                        file,
                        "set=title:a",
                        "map=X:title",
                        "set=email:{",
                        "default=job:A",
                        "default=job:B",
                        "replace=job:a=1",
                        "replace=job:A=2",
                        "percent=title",
                        "match=title:name",
                        "match=job:email",
                        "map=Y:fullName",
                        "map=Z:lastName")
                .refused(
                        "?set format",
                        "?default duplicate",
                        "?set duplicate",
                        "?map duplicate",
                        "?replace duplicate",
                        "?percent unknown_field",
                        "?match format",
                        "?match format");
    }

    @Test
    void referencesAreMatchedByNameAmongStoredAndLaterRecords() {
        String file =
                "number,Full Name,hireDate,manager,email\n~1,A ~x,2020-01-01,\"~Y, bÖ\",\n~2,Bö ~y,2020-01-01,,~@example.com\n";
        shape("hr/employees", file, "match=manager:name").expect(200);
        assertThat(get("hr/employees/~1").at("/manager")).isEqualTo(file("~2"));

        assertThat(errors(shape(
                        "hr/employees",
                        "number,Full Name,hireDate,manager\n~3,Bö ~y,2020-01-01,Nobody ~\n~4,C D,2020-01-01,Bö ~y\n",
                        "match=manager:name")))
                .containsExactly("file:2 manager manager not_found", "file:3 manager manager ambiguous");

        String customer = "code,name,country,salesRep\n~,~,DE,~@EXAMPLE.com\n";
        new Transfer(api.as("sales-edit"))
                .send("sales/customers?match=salesRep:email", file(customer))
                .expect(403);
        shape("sales/customers", customer, "match=salesRep:email").expect(200);
        assertThat(get("sales/customers/~").at("/salesRep")).isEqualTo(file("~2"));
    }

    @Test
    void amountsGivePricesAndDefaultsYieldToLaterRows() {
        masterData();
        String file =
                "number,customer,status,product,quantity,discount,Sales\n~1,Shop ~,,tea ~,3,10,26.97\n~1,,on hold,Tea ~,7,,100\n";

        shape(
                        "sales/orders",
                        file,
                        "match=customer:name",
                        "match=product:name",
                        "map=Sales:amount",
                        "percent=discount",
                        "default=status:CONFIRMED",
                        "replace=status:On Hold=DRAFT")
                .expect(200);

        assertThat(get("sales/orders/~1").text())
                .contains("DRAFT", "\"unitPrice\":9.99", "\"unitPrice\":14.286", "\"total\":126.97");
    }

    private Answer shape(String target, String file, String... options) {
        return send(
                target
                        + (target.contains("?") ? "&" : "?")
                        + Transfer.query(Stream.of(options).map(this::file)),
                file);
    }
}
