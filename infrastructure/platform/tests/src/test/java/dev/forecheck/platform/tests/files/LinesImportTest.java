package dev.forecheck.platform.tests.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LinesImportTest extends FileTransferTest {
    private static final String FLAT = "number,member,tool,quantity\n";

    @BeforeEach
    void storeMasterData() {
        send("members", "code,name\n~C,Shop\n~L,Other\n").expect(200);
        send("tools", "tag,name,rate\n~P,Saw,10\n~Q,Axe,1\n").expect(200);
    }

    @Test
    void rowsAreGroupedWhereverTheyStand() {
        Answer report = send(
                        "rentals", "number,member,tool,quantity,discount\n~1,~C,~P,2,15%\n~2,~C,~P,1,\n~1,,~Q,3,\n")
                .expect(200);

        assertThat(counts(report)).isEqualTo("created 2");
        assertThat(get("rentals/~1").at("/total")).isEqualTo("20.00");
    }

    @Test
    void aBadLineRejectsItsWholeRentalAtItsOwnRow() {
        Answer report = send(
                        "rentals?onError=skip",
                        FLAT
                                + "~1,~C,~P,1\n~2,~C,~P,1\n~3,~C,~P,1\n~4,~C,~P,1\n~1,~C,none,x\n~2,~L,~P,1\n~3,~C,~P,1,5\n")
                .expect(200);

        assertThat(errors(report))
                .containsExactly(
                        "file:6 tool tool not_found",
                        "file:6 quantity quantity type",
                        "file:7 member member ambiguous",
                        "file:8 - - malformed_row");
        assertThat(stored("rentals")).isOne();
    }

    @Test
    void aShiftedNumberStillKeepsItsRentalOut() {
        Answer report = send("rentals?onError=skip", "note,number,member,tool,quantity\n,~1,~C,~P,1\na,b,~1,~C,~P,1\n");

        assertThat(counts(report)).isEqualTo("rejected 1");
    }

    @Test
    void aGeneratedNumberIsNoneThatALaterChunkGives() {
        String file = FLAT + ",~C,~P,1\n"
                + IntStream.range(0, 5000)
                        .mapToObj(i -> "~" + i / 1000 + ",~C,~P,1\n")
                        .collect(Collectors.joining())
                + "R-" + (lastNumber() + 1) + ",~C,~Q,1\n";

        assertThat(counts(send("rentals?mode=upsert", file))).isEqualTo("created 7");
    }

    @Test
    void aDryRunUsesUpNoNumber() {
        long before = lastNumber();

        Answer report = send("rentals?dryRun=true", FLAT + ",~C,~P,1\nR-999999999999,~C,~P,1\n");

        assertThat(counts(report)).isEqualTo("created 2");
        assertThat(lastNumber()).isEqualTo(before);
    }

    @Test
    void twoPartsAreJoinedOnTheNumber() {
        String[] parts = {
            "file",
            file("Nr,member\n~1,~C\n~2,~C\n~3,~C\n~1,~C\n"),
            "lines",
            file("Nr;tool;quantity\n~1;~P;1\n~2;~P;0\n~9;~P;1\n~1;~Q;1\n")
        };
        Answer report =
                sendParts(api, "rentals?map=Nr:number&onError=skip", parts).expect(200);

        assertThat(errors(report))
                .containsExactly(
                        "file:4 - lines required",
                        "file:5 Nr number duplicate",
                        "lines:3 quantity quantity range",
                        "lines:4 Nr number not_found");
        assertThat(get("rentals/~1").at("/total")).isEqualTo("11.00");
        assertThat(sendParts(api.with("Accept", "text/csv"), "rentals?map=Nr:number&dryRun=true", parts)
                        .text())
                .contains(
                        "Nr,member,tool,quantity,importRow", file("~2,~C,~P,0,3,quantity: "), file("~9,,~P,1,4,Nr: "));
    }

    @Test
    void jsonHoldsItsLines() {
        String rental =
                "{\"number\": \"~%d\", \"member\": \"~C\", \"lines\": [{\"tool\": \"~P\", \"quantity\": %d, \"rate\": 0.125}]}";
        Answer report = send("rentals?onError=skip", "[" + rental.formatted(1, 4) + "," + rental.formatted(2, 0) + "]")
                .expect(200);

        assertThat(errors(report)).containsExactly("file:2 lines quantity range");
        assertThat(get("rentals/~1").at("/total")).isEqualTo("0.50");
    }

    @Test
    void anUpsertKeepsWhatTheFileDoesNotSayAboutALine() {
        send("rentals", "number,member,tool,quantity,rate\n~1,~C,~P,1,7\n~1,~C,~Q,1,2\n")
                .expect(200);

        send("rentals?mode=upsert", "number,reference\n~1,PO\n").expect(200);
        assertThat(get("rentals/~1").at("/total")).isEqualTo("9.00");
        send("rentals?mode=upsert", "number,tool,quantity\n~1,~P,3\n").expect(200);
        assertThat(get("rentals/~1").at("/total")).isEqualTo("21.00");
    }

    @Test
    void aRentalWithTooManyLinesIsOneError() {
        assertThat(errors(send("rentals", FLAT + "~1,~C,~P,1\n".repeat(1001))))
                .containsExactly("file:2 - lines length");
    }

    private long lastNumber() {
        return Long.parseLong(sql.run("select last_value - (not is_called)::int from rental.rental_numbers"));
    }
}
