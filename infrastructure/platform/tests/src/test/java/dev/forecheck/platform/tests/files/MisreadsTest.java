package dev.forecheck.platform.tests.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static dev.forecheck.testing.Transfer.findings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An import says what it guesses, defaults, drops or rounds, once for each column. */
@QuarkusTest
class MisreadsTest extends FileTransferTest {
    @Test
    void aPastRentalDoesNotGetTodaysValuesSilently() {
        masterData();
        String file =
                "number,member,startDate,status,tool,quantity,Price,Total\n~1,~C,,RETURNED,~P,2,250,500\n~2,~C,,RETURNED,~P,1,9,9\n~3,~C,2020-01-01,RETURNED,~P,1,10,10\n";

        Answer report = send("rentals?history=true&dryRun=true", file).expect(200);

        assertThat(findings(report, "warnings"))
                .containsExactlyInAnyOrder(
                        "file:2 startDate startDate defaulted",
                        "file:2 - rate defaulted",
                        "file:2 Total total mismatch");
        assertThat(report.json().get("warnings").findValuesAsText("count")).containsExactlyInAnyOrder("2", "3", "2");
        assertThat(counts(send("rentals?strict=true&onError=skip", file.replace("RETURNED", ""))))
                .isEqualTo("created 1, rejected 2");
        assertThat(stored("rentals")).isOne();
    }

    @Test
    void rowsWithoutTheRentalsOwnColumnsBelongToTheRentalAbove() {
        masterData();
        String file =
                "number,member,tool,quantity,Discount %\n~1,~C,~P,1,1\n,,~P,2,\n~2,~C,~P,1,\n,,~P,1,,x\n,,~P,1,\n";

        assertThat(counts(send("rentals?onError=skip", file))).isEqualTo("created 1, rejected 1");
        assertThat(get("rentals/~1").at("/total")).isEqualTo("29.90");
    }

    @Test
    void hiddenDecimalsAdviseRounding() {
        String file = "tag,name,rate\n~1,a,8.403361344\n~2,b,0.00005\n";
        assertThat(send("tools", file).expect(422).at("/errors/0/detail")).contains("round=true");

        assertThat(findings(send("tools?round=true", file).expect(200), "warnings"))
                .containsExactly("file:2 rate rate rounded");
        assertThat(get("tools?q=~").items("rate")).containsExactly("8.4034", "0.0001");
    }

    @Test
    void roundingOneFieldLeavesTheOthersToTheirRules() {
        masterData();
        String file = "number,member,tool,quantity,rate\n~1,~C,~P,2.5,9.000004\n";

        assertThat(errors(send("rentals?round=rate", file).expect(422)))
                .containsExactly("file:2 quantity quantity type");
        send("rentals?round=tool", file).refused("?round unknown_field");
        send("rentals?round=rate&round=lines.quantity", file).expect(200);
        assertThat(get("rentals/~1").at("/total")).isEqualTo("27.00");
    }

    @Test
    void aDiscountOfABareOneIsDoubtedUnlessTheFileSettlesIt() {
        masterData();
        String file = "member,tool,quantity,%s\n~C,~P,2,%s\n";

        assertThat(warnings("", file.formatted("discount", "1"))).containsExactly("file:2 discount discount ambiguous");
        assertThat(warnings("", file.formatted("discount", "100%"))).isEmpty();
        assertThat(warnings("", file.formatted("discount", "0.5"))).isEmpty();
        assertThat(warnings("", file.formatted("discount %", "1"))).isEmpty();
        assertThat(warnings("&percent=discount", file.formatted("discount", "100")))
                .isEmpty();
        assertThat(warnings("", file.formatted("discount,total", "1.00,0.00"))).isEmpty();
    }

    @Test
    void spoiltAndMissingValuesAreStoredWithAWarning() {
        Answer report = send("members", "code,name,phone,deposit\n~1,~1,4.9151E+12,N/A\n~2,~2,4.9152E+12,-\n~3,~3,,\n")
                .expect(200);

        assertThat(findings(report, "warnings"))
                .containsExactly("file:2 phone phone damaged", "file:2 deposit deposit format");
        assertThat(stored("members")).isEqualTo(3);
    }

    @Test
    void identicalRowsAreOneErrorThatNamesDistinct() {
        Answer report = send("members", "code,name,email\n" + "~1,Ann,~@example.com\n".repeat(1000))
                .refused("?distinct duplicate");

        assertThat(report.at("/errors/0/params/count")).isEqualTo("999");
    }

    private List<String> warnings(String options, String rentals) {
        return findings(send("rentals?dryRun=true" + options, rentals).expect(200), "warnings");
    }
}
