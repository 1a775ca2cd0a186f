package dev.forecheck.app.files;

import static dev.forecheck.app.files.Transfer.counts;
import static dev.forecheck.app.files.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    void rowsAreGroupedWhereverTheyStand() {
        Answer report = send(
                        "sales/orders",
                        "number,customer,product,quantity,discount\n~1,~C,~P,2,15%\n~2,~C,~P,1,\n~1,,~Q,3,\n")
                .expect(200);

        assertThat(counts(report)).isEqualTo("created 2");
        assertThat(get("sales/orders/~1").at("/total")).isEqualTo("20.00");
    }

    @Test
    void aBadLineRejectsItsWholeOrderAtItsOwnRow() {
        Answer report = send(
                        "sales/orders?onError=skip",
                        FLAT
                                + "~1,~C,~P,1\n~2,~C,~P,1\n~3,~C,~P,1\n~4,~C,~P,1\n~1,~C,none,x\n~2,~L,~P,1\n~3,~C,~P,1,5\n")
                .expect(200);

        assertThat(errors(report))
                .containsExactly(
                        "file:6 product product not_found",
                        "file:6 quantity quantity type",
                        "file:7 customer customer ambiguous",
                        "file:8 - - malformed_row");
        assertThat(stored("sales.orders")).isOne();
    }

    @Test
    void aShiftedNumberStillKeepsItsOrderOut() {
        Answer report = send(
                "sales/orders?onError=skip", "note,number,customer,product,quantity\n,~1,~C,~P,1\na,b,~1,~C,~P,1\n");

        assertThat(counts(report)).isEqualTo("rejected 1");
    }

    @Test
    void aGeneratedNumberIsNoneThatALaterChunkGives() {
        String file = FLAT + ",~C,~P,1\n"
                + IntStream.range(0, 5000)
                        .mapToObj(i -> "~" + i / 1000 + ",~C,~P,1\n")
                        .collect(Collectors.joining())
                + "SO-" + (lastNumber() + 1) + ",~C,~Q,1\n";

        assertThat(counts(send("sales/orders?mode=upsert", file))).isEqualTo("created 7");
    }

    @Test
    void aDryRunUsesUpNoNumber() {
        long before = lastNumber();

        Answer report = send("sales/orders?dryRun=true", FLAT + ",~C,~P,1\nSO-999999999999,~C,~P,1\n");

        assertThat(counts(report)).isEqualTo("created 2");
        assertThat(lastNumber()).isEqualTo(before);
    }

    @Test
    void twoPartsAreJoinedOnTheNumber() {
        String[] parts = {
            "file",
            file("Nr,customer\n~1,~C\n~2,~C\n~3,~C\n~1,~C\n"),
            "lines",
            file("Nr;product;quantity\n~1;~P;1\n~2;~P;0\n~9;~P;1\n~1;~Q;1\n")
        };
        Answer report = files().sendParts("sales/orders?map=Nr:number&onError=skip", parts)
                .expect(200);

        assertThat(errors(report))
                .containsExactly(
                        "file:4 - lines required",
                        "file:5 Nr number duplicate",
                        "lines:3 quantity quantity range",
                        "lines:4 Nr number not_found");
        assertThat(get("sales/orders/~1").at("/total")).isEqualTo("11.00");
        assertThat(files().with("Accept", "text/csv")
                        .sendParts("sales/orders?map=Nr:number&dryRun=true", parts)
                        .text())
                .contains(
                        "Nr,customer,product,quantity,importRow",
                        file("~2,~C,~P,0,3,quantity: "),
                        file("~9,,~P,1,4,Nr: "));
    }

    @Test
    void jsonHoldsItsLines() {
        String order =
                "{\"number\": \"~%d\", \"customer\": \"~C\", \"lines\": [{\"product\": \"~P\", \"quantity\": %d, \"unitPrice\": 0.125}]}";
        Answer report = send(
                        "sales/orders?onError=skip", "[" + order.formatted(1, 4) + "," + order.formatted(2, 0) + "]")
                .expect(200);

        assertThat(errors(report)).containsExactly("file:2 lines quantity range");
        assertThat(get("sales/orders/~1").at("/total")).isEqualTo("0.50");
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

    @Test
    void anUpsertKeepsWhatTheFileDoesNotSayAboutALine() {
        send("sales/orders", "number,customer,product,quantity,unitPrice\n~1,~C,~P,1,7\n~1,~C,~Q,1,2\n")
                .expect(200);

        send("sales/orders?mode=upsert", "number,customerReference\n~1,PO\n").expect(200);
        assertThat(get("sales/orders/~1").at("/total")).isEqualTo("9.00");
        send("sales/orders?mode=upsert", "number,product,quantity\n~1,~P,3\n").expect(200);
        assertThat(get("sales/orders/~1").at("/total")).isEqualTo("21.00");
    }

    @Test
    void anOrderWithTooManyLinesIsOneError() {
        assertThat(errors(send("sales/orders", FLAT + "~1,~C,~P,1\n".repeat(1001))))
                .containsExactly("file:2 - lines length");
    }

    private long lastNumber() {
        return Long.parseLong(sql.run("select last_value - (not is_called)::int from sales.order_numbers"));
    }
}
