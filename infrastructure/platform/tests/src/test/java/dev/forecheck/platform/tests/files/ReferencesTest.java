package dev.forecheck.platform.tests.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ReferencesTest extends FileTransferTest {
    private static final String HEADER = "code,sponsor,name\n";

    @Test
    void aSponsorMayStandOnALaterRow() {
        send("members", HEADER + "~a,~B,A\n~b,NULL,B\n").expect(200);

        assertThat(get("members/~a").at("/sponsor")).isEqualTo(own + "b");
    }

    @Test
    void aChainAcrossChunksResolvesBackwards() {
        String chain = IntStream.range(0, 5200)
                .mapToObj(i -> "~" + i + ",~" + i + "," + (i == 5199 ? "" : "~" + (i + 1)) + "\n")
                .collect(Collectors.joining());

        assertThat(counts(send("members?dryRun=true", "code,name,sponsor\n" + chain)
                        .expect(200)))
                .isEqualTo("created 5200");
    }

    @Test
    void whatDependsOnARejectedRowNamesIt() {
        Answer report = send("members?onError=skip", HEADER + "~1,~2,A\n~2,~3,B\n~3,,\n~4,,D\n")
                .expect(200);

        assertThat(errors(report))
                .containsExactly(
                        "file:2 sponsor sponsor not_found",
                        "file:3 sponsor sponsor not_found",
                        "file:4 name name required");
        assertThat(report.at("/errors/1/detail")).contains("row 4");
        assertThat(stored("members")).isOne();
    }

    @Test
    void cyclesAreFound() {
        Answer report = send("members", HEADER + "~0,~1,A\n~1,~2,A\n~2,~1,B\n~3,~3,C\n");

        assertThat(errors(report))
                .containsExactly(
                        "file:2 sponsor sponsor not_found",
                        "file:3 sponsor sponsor cycle",
                        "file:4 sponsor sponsor cycle",
                        "file:5 sponsor sponsor cycle");
    }

    @ParameterizedTest
    @CsvSource({"insert, 1", "insert, 5100", "upsert, 1", "upsert, 5100"})
    void aRepeatedKeyNamesItsFirstRow(String mode, int rows) {
        Answer report = send("members?mode=" + mode, members(rows) + own.toLowerCase(Locale.ROOT) + "0,Again,Ulm\n");

        assertThat(errors(report)).containsExactly("file:" + (rows + 2) + " code code duplicate");
        assertThat(report.at("/errors/0/detail")).contains("row 2");
    }

    @Test
    void aFoldedValueThatIsRepeatedInAnotherSpellingIsADuplicate() {
        assertThat(errors(send("members", "code,name,email\n~1,A,a~@example.com\n~2,B,A~@EXAMPLE.com\n")))
                .containsExactly("file:3 email email duplicate");
        masterData();
        assertThat(errors(send("rentals", "member,reference,tool,quantity\n~C,Job,~P,1\n~c,JOB,~P,1\n")))
                .containsExactly("file:3 reference reference duplicate");
    }

    @Test
    void aReferenceIsMatchedByNameAmongStoredAndLaterRecords() {
        masterData();

        send("members?match=sponsor:name", "code,name,sponsor\n~1,Ann,BOB ~\n~2,Bob ~,shop ~\n")
                .expect(200);

        assertThat(get("members/~1").at("/sponsor")).isEqualTo(own + "2");
        assertThat(get("members/~2").at("/sponsor")).isEqualTo(own + "C");
        assertThat(errors(send("members?match=sponsor:name", "code,name,sponsor\n~3,Cy,Nobody ~\n")))
                .containsExactly("file:2 sponsor sponsor not_found");
    }
}
