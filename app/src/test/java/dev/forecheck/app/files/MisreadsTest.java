package dev.forecheck.app.files;

import static dev.forecheck.app.files.Transfer.counts;
import static dev.forecheck.app.files.Transfer.findings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** What an import guesses, defaults, drops or rounds is said, once for its column. */
@QuarkusTest
class MisreadsTest extends FilesTest {
    @Test
    void aPastOrderDoesNotGetTodaysValuesSilently() {
        masterData();
        String file =
                "number,customer,orderDate,status,product,quantity,Price,Total\n~1,~C,,PAID,~P,2,250,500\n~2,~C,,PAID,~P,1,9,9\n~3,~C,2020-01-01,PAID,~P,1,10,10\n";

        Answer report = send("sales/orders?history=true&dryRun=true", file).expect(200);

        assertThat(findings(report, "warnings"))
                .containsExactlyInAnyOrder(
                        "file:2 orderDate orderDate defaulted",
                        "file:2 - unitPrice defaulted",
                        "file:2 Total total mismatch");
        assertThat(report.json().get("warnings").findValuesAsText("count")).containsExactlyInAnyOrder("2", "3", "2");
        assertThat(counts(send("sales/orders?strict=true&onError=skip", file.replace("PAID", ""))))
                .isEqualTo("created 1, rejected 2");
        assertThat(stored("sales.orders")).isOne();
    }

    @Test
    void rowsWithoutTheOrdersOwnColumnsBelongToTheOrderAbove() {
        masterData();
        String file =
                "number,customer,product,quantity,Discount %\n~1,~C,~P,1,1\n,,~P,2,\n~2,~C,~P,1,\n,,~P,1,,x\n,,~P,1,\n";

        assertThat(counts(send("sales/orders?onError=skip", file))).isEqualTo("created 1, rejected 1");
        assertThat(get("sales/orders/~1").at("/total")).isEqualTo("29.90");
    }

    @Test
    void hiddenDecimalsAdviseRounding() {
        String file = "sku,name,unitPrice\n~1,a,8.403361344\n~2,b,0.00005\n";
        assertThat(send("sales/products", file).expect(422).at("/errors/0/detail"))
                .contains("round=true");

        assertThat(findings(send("sales/products?round=true", file).expect(200), "warnings"))
                .containsExactly("file:2 unitPrice unitPrice rounded");
        assertThat(get("sales/products?q=~").items("unitPrice")).containsExactly("8.4034", "0.0001");
    }

    @Test
    void spoiltAndMissingValuesAreStoredWithAWarning() {
        Answer report = send(
                        "sales/customers",
                        "code,name,country,phone,creditLimit\n~1,~1,Deutschland,4.9151E+12,N/A\n~2,~2,España,4.9152E+12,-\n~3,~3,中国,,\n")
                .expect(200);

        assertThat(findings(report, "warnings"))
                .containsExactly("file:2 phone phone damaged", "file:2 creditLimit creditLimit format");
        assertThat(get("sales/customers?q=~").items("country")).containsExactly("DE", "ES", "CN");
    }

    @Test
    void identicalRowsAreOneErrorThatNamesDistinct() {
        Answer report = send("sales/customers", "code,name,country,email\n" + "~1,Ann,DE,~@example.com\n".repeat(1000))
                .refused("?distinct duplicate");

        assertThat(report.at("/errors/0/params/count")).isEqualTo("999");
    }

    @Test
    void onlyCloseHeadersAreAdvised() {
        assertThat(send("hr/employees", "number,lastName,hireDate,Age\n~,b,2019-03-01,30\n")
                        .at("/errors/0/detail"))
                .doesNotContain("Age");

        Answer report = send("hr/employees", "Personalnummer,姓名,Start date,Abteilung\n~,b,2019-03-01,x\n");
        assertThat(report.json().findValuesAsText("proposed"))
                .containsExactly("number", "fullName", "hireDate", "department:name");
    }
}
