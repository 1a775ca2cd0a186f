package dev.forecheck.platform.tests.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static dev.forecheck.testing.Transfer.findings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** These tests cover the options that apply between reading a file and validating it. */
@QuarkusTest
class ShapingTest extends FileTransferTest {
    @Test
    void anErrorPointsAtTheFilesOwnCellWhichCanBeEdited() {
        String sponsor = given.member("");
        String file = "Id,Who,Pate\n1,Ann,Nobody\n";
        String[] options = {"set=code:~{id}", "map=Who:name", "set=sponsor:{Pate}"};

        Answer report = shape("members", file, options);
        assertThat(errors(report)).containsExactly("file:2 Pate sponsor not_found");
        assertThat(report.at("/errors/0/value")).isEqualTo("Nobody");

        shape("members?cell=C2:" + sponsor, file, options).expect(200);
        assertThat(get("members/~1").at("/sponsor")).isEqualTo(sponsor);
        shape("members?cell=C9:x", file, options).refused("?cell not_found");
    }

    @Test
    void distinctKeepsTheFirstValueAndWarnsOnceForAColumn() {
        String file = "code,name,region,city\n~1,Ann,Harz,\n~2,Bob,Harz,Ulm\n~1,Anna,Harz,Bonn\n~2,Bo,Harz,\n,,,\n";

        Answer report = shape("members", file, "distinct=true").expect(200);

        assertThat(counts(report)).isEqualTo("created 2");
        assertThat(findings(report, "warnings"))
                .containsExactly("file:4 name name ambiguous", "file:4 city city ambiguous");
        assertThat(report.json().at("/warnings/0/params/rows").toString()).isEqualTo("[4,5]");
        assertThat(get("members/~1").text()).contains("\"Ann\"").doesNotContain("Bonn");
    }

    @Test
    void linesInsideJsonFollowTheOptions() {
        masterData();

        shape(
                        "rentals",
                        "[{\"number\": \"~1\", \"member\": \"~C\", \"lines\": [{\"tool\": \"Saw ~\", \"rate\": 10.00004, \"discount\": 50}]}]",
                        "match=tool:name",
                        "default=quantity:2",
                        "percent=discount",
                        "round=true")
                .expect(200);

        assertThat(get("rentals/~1").at("/total")).isEqualTo("10.00");
    }

    @Test
    void anUpsertKeepsAStoredValueOverTheDefaultForAMissingColumn() {
        send("tools", "tag,name,rate\n~1,Saw,5\n").expect(200);

        shape("tools?mode=upsert", "tag,name\n~1,Green\n~2,Axe\n", "default=rate:1")
                .expect(200);

        assertThat(get("tools?q=~").items("rate")).containsExactly("5.00", "1.00");
    }

    @Test
    void theRejectedRowsFitTheSameOptions() {
        masterData();
        String file = file("number;member;tool;quantity;Discount %\n~1;none;~P;1;2,5\n~1;;~P;1;10%\n");

        String rejected = send(api.with("Accept", "text/csv"), "rentals?dryRun=true", file)
                .text();
        send("rentals", rejected.replaceFirst("none", own + "C")).expect(200);

        assertThat(get("rentals/~1").at("/total")).isEqualTo("18.75");
    }

    @Test
    void anExportWithOtherSeparatorsComesBackUnchanged() {
        send("tools", "tag,name,rate\n~1,a;b,1.234\n").expect(200);

        byte[] file = export(file("tools?q=~&delimiter=semicolon&decimal=comma"));

        assertThat(new String(file, StandardCharsets.UTF_8)).contains(";\"a;b\";1,2340;");
        assertThat(counts(send("tools?mode=upsert", file))).isEqualTo("unchanged 1");
    }

    private Answer shape(String target, String file, String... options) {
        return send(
                target
                        + (target.contains("?") ? "&" : "?")
                        + Stream.of(options)
                                .map(option -> file(option).split("=", 2))
                                .map(pair -> pair[0] + "=" + URLEncoder.encode(pair[1], StandardCharsets.UTF_8))
                                .collect(Collectors.joining("&")),
                file);
    }
}
