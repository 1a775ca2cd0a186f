package dev.forecheck.app.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class OrderImportTest extends FilesTest {
    private static final String FLAT = "number,customer,product,quantity\n";

    @BeforeEach
    void storeMasterData() {
        send("sales/customers", "code,name,country,creditLimit\n~C,Shop,DE,\n~L,Limited,DE,100\n")
                .expect(200);
        send("sales/products", "sku,name,unitPrice\n~P,Tea,10\n~Q,Jam,1\n").expect(200);
    }

    @Test
    void theCreditLimitCountsEarlierOrdersAndGivesWayToHistory() {
        String file = FLAT + "~1,~L,~P,6\n~2,~L,~P,6\n~3,~L,~P,4\n";

        assertThat(errors(send("sales/orders", file)))
                .singleElement()
                .asString()
                .startsWith("file:3")
                .endsWith("credit_limit");
        assertThat(send("sales/orders?history=true", file).expect(200).at("/warningCount"))
                .as("two over the limit, and today's date and price")
                .isEqualTo("4");
    }

    @Test
    void anOrderThatIsRefusedOverItsTotalFreesNoCredit() {
        send("sales/orders", FLAT + "~1,~L,~P,9\n").expect(200);

        Answer report = send(
                "sales/orders?mode=upsert&strict=true",
                "number,customer,product,quantity,total\n~1,~L,~P,1,90\n~2,~L,~P,5,50\n");

        assertThat(errors(report))
                .containsExactly("file:2 total total mismatch", "file:3 customer customer credit_limit");
    }

    @Test
    void norDoesItTakeAny() {
        Answer report = send(
                "sales/orders?strict=true&onError=skip",
                "number,customer,product,quantity,total\n~1,~L,~P,9,1\n~2,~L,~P,5,1\n~3,~L,~P,2,20\n");

        assertThat(errors(report)).containsExactly("file:2 total total mismatch", "file:3 total total mismatch");
        assertThat(counts(report)).isEqualTo("created 1, rejected 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100e2147483647",
                "10e2147483647",
                "-1000e2147483646",
                "1e-2147483647",
                "0e2147483647",
                "1e999999999"
            })
    void anExtremeExponentIsNoFailure(String number) {
        for (String field : List.of("quantity", "unitPrice", "discount", "amount", "total")) {
            String line = "{\"product\": \"~P\", " + (field.equals("quantity") ? "" : "\"quantity\": 1, ") + '"' + field
                    + "\": " + number;
            String order = "{\"customer\": \"~C\", \"total\": " + number + ", \"lines\": [" + line + "}]}";
            String flat = line + ", \"customer\": \"~C\", \"number\": \"~1\"}";

            assertThat(List.of(
                            api.send("POST", "/api/sales/orders?dryRun=true", file(order))
                                    .status(),
                            send("sales/orders?dryRun=true&round=true&percent=discount", order)
                                    .status(),
                            send("sales/orders?dryRun=true&round=true&percent=discount", flat)
                                    .status(),
                            files().with("Accept", "text/csv")
                                    .send("sales/orders?dryRun=true", file(flat))
                                    .status(),
                            send("sales/orders?dryRun=true", "customer,product," + field + "\n~C,~P," + number)
                                    .status()))
                    .as(field)
                    .isSubsetOf(200, 400, 422);
        }
    }
}
