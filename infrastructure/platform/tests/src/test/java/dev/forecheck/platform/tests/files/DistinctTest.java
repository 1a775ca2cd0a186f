package dev.forecheck.platform.tests.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static dev.forecheck.testing.Transfer.findings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** These tests cover what {@code distinct=true} takes from the further rows of a record, and what it does not. */
@QuarkusTest
class DistinctTest extends FileTransferTest {
    @Test
    void aRowThatContradictsTheFirstGivesItNothing() {
        String file = "code,phone,name,city,note\n~1,,Ida,,\n~1,77,Tom,Ulm,\n~1,,Tom,,late\n~1,,ida,Bonn,\n";

        Answer report = send("members?distinct=true", file).expect(200);

        assertThat(findings(report, "warnings"))
                .containsExactly(
                        "file:3 name name ambiguous",
                        "file:3 phone phone ambiguous",
                        "file:3 city city ambiguous",
                        "file:4 note note ambiguous");
        Answer stored = get("members/~1");
        assertThat(stored.at("/city")).isEqualTo("Bonn");
        assertThat(stored.at("/phone")).isNull();
        assertThat(stored.at("/note")).isNull();
    }

    @Test
    void aRowWithoutValuesOfItsOwnGetsTheDefaultKeyAndIsOtherwiseSkipped() {
        String file = "Sale,Login,name\n1,~ida,Ida\n2,,\n3,,\n";
        String options = "members?distinct=true&map=Login:code&default=name:Walk-in";

        assertThat(counts(send(options + "&dryRun=true", file))).isEqualTo("created 1");
        assertThat(counts(send(options + "&default=code:~guest", file))).isEqualTo("created 2");
        assertThat(get("members/~guest").at("/name")).isEqualTo("Walk-in");
    }

    @Test
    void differentRowsAreNotMergedByAKeyThatHasLostItsDigits() {
        String file = "code,name\n7.10234E+17,Ida\n7.10234E+17,%s\n";

        assertThat(errors(send("members?distinct=true", file.formatted("Tom")).expect(422)))
                .containsExactly("file:3 code code damaged");
        assertThat(findings(
                        send("members?distinct=true&dryRun=true", file.formatted("Ida"))
                                .expect(200),
                        "warnings"))
                .containsExactly("file:2 code code damaged");
    }
}
