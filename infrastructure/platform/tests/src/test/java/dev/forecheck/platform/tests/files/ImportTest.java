package dev.forecheck.platform.tests.files;

import static dev.forecheck.testing.Transfer.counts;
import static dev.forecheck.testing.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.Charset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportTest extends FileTransferTest {
    /** The second row has a typo in its sponsor. */
    private static final String ONE_BAD = "code,name,Pate,Fax\n~1,Ann,S~,1\n~2,Bob,S~x,2\n~3,NA,S~,3\n";

    @BeforeEach
    void storeSponsor() {
        given.member("code: 'S%s'", own);
    }

    @Test
    void oneErrorStoresNothing() {
        Answer report = send("members?map=Pate:sponsor", ONE_BAD).expect(422);

        assertThat(report.header("Content-Type")).startsWith("application/problem+json");
        assertThat(errors(report)).containsExactly("file:3 Pate sponsor not_found");
        assertThat(report.at("/errors/0/suggestions/0")).isEqualTo("S" + own);
        assertThat(report.at("/ignoredColumns/0")).isEqualTo("Fax");
        assertThat(counts(report)).isEqualTo("rejected 1");
        assertThat(stored("members")).isZero();
    }

    @Test
    void skipStoresAndAuditsTheValidRecords() {
        assertThat(counts(send("members?map=Pate:sponsor&onError=skip", ONE_BAD).expect(200)))
                .isEqualTo("created 2, rejected 1");

        assertThat(get("members/~3").at("/name")).isEqualTo("NA");
        assertThat(get("audit?resource=members&key=~1").items("user")).containsExactly("root");
    }

    @Test
    void aDryRunReportsAndStoresNothing() {
        assertThat(counts(send("members?map=Pate:sponsor&onError=skip&dryRun=true", ONE_BAD)
                        .expect(200)))
                .isEqualTo("created 2, rejected 1");
        assertThat(stored("members")).isZero();
    }

    @Test
    void aMissingColumnIsOneErrorThatComesWithAPreview() {
        Answer report = send("members", "code,companyName\n~1,Ann\n~2,Bob\n").expect(422);

        assertThat(errors(report)).containsExactly("file:1 - name missing_column");
        assertThat(report.at("/errors/0/suggestions/0")).isEqualTo("companyName");
        assertThat(report.at("/parts/file/columns/1/field")).isNull();
        assertThat(report.at("/parts/file/preview/1/cells/1")).isEqualTo("Bob");
    }

    @Test
    void everyFaultOfARowIsReportedOnce() {
        Answer report =
                send("members", "code,name,deposit,joinDate,email,sponsor,visits\n~1,,abc,2025-02-30,x,nobody,2.5\n");

        assertThat(errors(report))
                .containsExactlyInAnyOrder(
                        "file:2 name name required",
                        "file:2 deposit deposit type",
                        "file:2 joinDate joinDate format",
                        "file:2 email email format",
                        "file:2 sponsor sponsor not_found",
                        "file:2 visits visits type");
    }

    @Test
    void anUnquotedCommaShiftsNothing() {
        assertThat(errors(send("members", "code,name,region,city\n~1,Lee, Ann,Harz,\n")))
                .containsExactly("file:2 - - malformed_row");
    }

    @Test
    void aEuropeanWindowsFileIsReadAndSaysHow() {
        byte[] file = file("tag;name;rate\r\n00123~;José;12,50\r\n").getBytes(Charset.forName("windows-1252"));
        Answer report = send("tools", file).expect(200);

        assertThat(report.json().get("detected"))
                .isEqualTo(Json.object("{format: 'csv', encoding: 'windows-1252', delimiter: ';', decimal: ','}"));
        assertThat(get("tools/00123~").text()).contains("\"José\"", "12.50");
    }

    @Test
    void theOrderOfDatesComesFromTheFileOrTheOption() {
        String header = "\uFEFFcode,name,birthDate,joinDate\n";
        send("members", header + "~1,A,25/03/1990,04/05/2020").expect(200);
        assertThat(get("members/~1").at("/joinDate")).isEqualTo("2020-05-04");

        String bothWays = header + "~2,A,02/03/1990,04/05/2020";
        assertThat(send("members", bothWays).refused("?dateOrder ambiguous").at("/errors/0/detail"))
                .contains("dateOrder", "02/03/1990");
        send("members?dateOrder=mdy", bothWays).expect(200);
        assertThat(get("members/~2").at("/joinDate")).isEqualTo("2020-04-05");
    }

    @Test
    void theSameFileTwiceIsTakenOrUnchanged() {
        String file = "code,name,sponsor\n~1,Ann,s~\n~2,Bob,S~\n";
        send("members", file).expect(200);

        assertThat(errors(send("members", file)))
                .containsExactly("file:2 code code not_unique", "file:3 code code not_unique");
        assertThat(counts(send("members?mode=upsert", file).expect(200))).isEqualTo("unchanged 2");
    }

    @Test
    void anUpsertChangesOnlyTheColumnsPresent() {
        send("members", "code,name,city,phone\n~1,Ann,Bonn,1\n~2,Bob,Ulm,2\n").expect(200);

        assertThat(counts(send("members?mode=upsert", "code,city\n~1,\n").expect(200)))
                .isEqualTo("updated 1");
        assertThat(counts(send(
                                "members?mode=upsert",
                                "{\"code\": \"~1\", \"name\": \"Anna\"}\n{\"code\": \"~2\", \"phone\": null}")
                        .expect(200)))
                .isEqualTo("updated 2");

        assertThat(get("members/~1").text()).contains("\"Anna\"", "\"city\":null", "\"phone\":\"1\"");
        assertThat(get("members/~2").text()).contains("\"Bob\"", "\"Ulm\"", "\"phone\":null");
    }

    @Test
    void storedRulesAndRolesBindAnImport() {
        api.post(
                        "/api/rental/rules",
                        "{code: '%s', resource: 'members', field: 'phone', check: 'required', when: {field: 'city', equals: '%1$s'}}",
                        own)
                .expect(201);
        String file = file("code,name,city\n~1,Ann,~\n");

        await().untilAsserted(() ->
                assertThat(errors(send("members?dryRun=true", file))).containsExactly("file:2 - phone " + own));
        send(api.as("rental-view"), "members?dryRun=true", file).expect(403);
        send(api.as("rental-edit"), "rentals?history=true", file).expect(403);
        send(api.as("rental-edit"), "rules", file).expect(403);
        send("branches", file).expect(405);
        api.delete("/api/rental/rules/" + own).expect(204);
    }

    @Test
    void badRequestsSayWhatIsWrong() {
        send("members?mode=merge&map=x&map=a:nme&encoding=klingon&delimiter=ab&dryrun=true", "code")
                .refused(
                        "?mode format",
                        "?map format",
                        "?map unknown_field",
                        "?encoding format",
                        "?delimiter format",
                        "?dryrun unknown_field");
        send("members", "").expect(400);
        send(api.with("Content-Type", "multipart/form-data"), "members", "code").expect(400);
        sendParts(api, "members", "file", "code", "dryRun", "true").refused("?dryRun unknown_field");
        send(
                        api.with("Content-Type", "multipart/form-data; boundary=cut"),
                        "members",
                        file("--cut\r\nContent-Disposition: form-data; name=file\r\n\r\ncode,name\n~1,Ann\n"))
                .expect(400);
        assertThat(errors(send("members", "code,name\n~\0,A\0\n")))
                .containsExactly("file:2 code code format", "file:2 name name format");
        assertThat(stored("members")).isZero();
    }

    @Test
    void theRejectedRowsComeBackAsAFileToCorrect() {
        String rejected = send(
                        api.with("Accept", "text/csv").with("Accept-Language", "de"),
                        "tools?dryRun=true",
                        file("tag;Titel;name;rate\n~1;a;Saw;1,5\n~2;=b;;1.234\n"))
                .expect(200)
                .text();

        assertThat(rejected)
                .startsWith(file("\uFEFFtag,Titel,name,rate,importRow,importErrors\r\n~2,'=b,,1234,3,name: "))
                .contains("erforderlich")
                .hasLineCount(2);
        send("tools", rejected.replace(",,", ",Saw,")).expect(200);
        assertThat(get("tools/~2").at("/rate")).isEqualTo("1234.00");
    }

    @Test
    void aNumberInsideARejectedCellKeepsItsValue() {
        String rejected = send(
                        api.with("Accept", "text/csv"),
                        "tools?dryRun=true",
                        file("tag;name;rate\n~1;Saw;2,50\n~2;Axe;ca. 1.500\n~3;Awl;1.200,5 Euro\n"))
                .text();

        assertThat(rejected).contains("Axe,ca. 1500,", "Awl,1200.5 Euro,");
    }

    @Test
    void progressPrecedesOneReport() {
        Answer events = send(api.with("Accept", "text/event-stream"), "members?map=Pate:sponsor", file(ONE_BAD))
                .expect(200);

        assertThat(events.header("Content-Type")).isEqualTo("text/event-stream");
        assertThat(events.text())
                .matches("(event: progress\ndata: .*\n\n)+event: report\ndata: .*\"status\":422.*\n\n")
                .contains("\"done\":3,\"total\":3");
    }

    @Test
    void anIdempotentImportIsStoredOnce() {
        Api once = api.with("Idempotency-Key", own);
        send(once, "members", file(ONE_BAD.replace("Pate", "sponsor"))).expect(422);
        String file = members(2);

        assertThat(counts(send(once, "members", file).expect(200))).isEqualTo("created 2");
        assertThat(counts(sendParts(once, "members", "file", file).expect(200))).isEqualTo("created 2");
        send(once, "members", members(3)).refused("?Idempotency-Key not_unique");
        assertThat(stored("members")).isEqualTo(2);
    }
}
