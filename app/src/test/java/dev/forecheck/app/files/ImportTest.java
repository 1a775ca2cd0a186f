package dev.forecheck.app.files;

import static dev.forecheck.app.files.Transfer.counts;
import static dev.forecheck.app.files.Transfer.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportTest extends FilesTest {
    private static final String ONE_BAD = "code,name,Land,Fax\n~1,Ann,DE,1\n~2,Bob,Germny,2\n~3,Cy,NA,3\n";

    @Test
    void oneErrorStoresNothing() {
        Answer report = send("sales/customers?map=Land:country", ONE_BAD).expect(422);

        assertThat(report.header("Content-Type")).startsWith("application/problem+json");
        assertThat(errors(report)).containsExactly("file:3 Land country not_found");
        assertThat(report.at("/errors/0/suggestions/0")).isEqualTo("DE");
        assertThat(report.at("/ignoredColumns/0")).isEqualTo("Fax");
        assertThat(counts(report)).isEqualTo("rejected 1");
        assertThat(stored("sales.customers")).isZero();
    }

    @Test
    void skipStoresAndAuditsTheValidRecords() {
        assertThat(counts(send("sales/customers?map=Land:country&onError=skip", ONE_BAD)
                        .expect(200)))
                .isEqualTo("created 2, rejected 1");

        assertThat(get("sales/customers/~3").at("/country")).isEqualTo("NA");
        assertThat(get("sales/audit?resource=customers&key=~1").items("user")).containsExactly("root");
    }

    @Test
    void aDryRunReportsAndStoresNothing() {
        assertThat(counts(send("sales/customers?map=Land:country&onError=skip&dryRun=true", ONE_BAD)
                        .expect(200)))
                .isEqualTo("created 2, rejected 1");
        assertThat(stored("sales.customers")).isZero();
    }

    @Test
    void aMissingColumnIsOneErrorThatComesWithAPreview() {
        Answer report = send("sales/customers", "code,companyName,country\n~1,Ann,DE\n~2,Bob,DE\n")
                .expect(422);

        assertThat(errors(report)).containsExactly("file:1 - name missing_column");
        assertThat(report.at("/errors/0/suggestions/0")).isEqualTo("companyName");
        assertThat(report.at("/parts/file/columns/1/field")).isNull();
        assertThat(report.at("/parts/file/preview/1/cells/1")).isEqualTo("Bob");
    }

    @Test
    void everyFaultOfARowIsReportedOnce() {
        Answer report = send(
                "hr/employees",
                "number,firstName,lastName,salary,hireDate,email,manager,annualLeaveDays\n~1,,B,abc,2025-02-30,x,nobody,2.5\n");

        assertThat(errors(report))
                .containsExactlyInAnyOrder(
                        "file:2 firstName firstName required",
                        "file:2 salary salary type",
                        "file:2 hireDate hireDate format",
                        "file:2 email email format",
                        "file:2 manager manager not_found",
                        "file:2 annualLeaveDays annualLeaveDays type");
    }

    @Test
    void anUnquotedCommaShiftsNothing() {
        assertThat(errors(send("sales/customers", "code,name,country,city\n~1,Lee, Ann,DE,\n")))
                .containsExactly("file:2 - - malformed_row");
    }

    @Test
    void aEuropeanWindowsFileIsReadAndSaysHow() {
        byte[] file = file("sku;name;unitPrice\r\n00123~;José;12,50\r\n").getBytes(Charset.forName("windows-1252"));
        Answer report = files().send("sales/products", file).expect(200);

        assertThat(report.json().get("detected"))
                .isEqualTo(Json.object("{format: 'csv', encoding: 'windows-1252', delimiter: ';', decimal: ','}"));
        assertThat(get("sales/products/00123~").text()).contains("\"José\"", "12.50");
    }

    @Test
    void theOrderOfDatesComesFromTheFileOrTheOption() {
        String header = "\uFEFFnumber,firstName,lastName,birthDate,hireDate\n";
        send("hr/employees", header + "~1,A,B,25/03/1990,04/05/2020").expect(200);
        assertThat(get("hr/employees/~1").at("/hireDate")).isEqualTo("2020-05-04");

        String bothWays = header + "~2,A,B,02/03/1990,04/05/2020";
        assertThat(send("hr/employees", bothWays)
                        .refused("?dateOrder ambiguous")
                        .at("/errors/0/detail"))
                .contains("dateOrder", "02/03/1990");
        send("hr/employees?dateOrder=mdy", bothWays).expect(200);
        assertThat(get("hr/employees/~2").at("/hireDate")).isEqualTo("2020-04-05");
    }

    @Test
    void theSameFileTwiceIsTakenOrUnchanged() {
        String file = "code,name,country\n~1,Ann,Germany\n~2,Bob,UK\n";
        send("sales/customers", file).expect(200);

        assertThat(errors(send("sales/customers", file)))
                .containsExactly("file:2 code code not_unique", "file:3 code code not_unique");
        assertThat(counts(send("sales/customers?mode=upsert", file).expect(200)))
                .isEqualTo("unchanged 2");
    }

    @Test
    void anUpsertChangesOnlyTheColumnsPresent() {
        send("sales/customers", "code,name,country,city,phone\n~1,Ann,DE,Bonn,1\n~2,Bob,DE,Ulm,2\n")
                .expect(200);

        assertThat(counts(
                        send("sales/customers?mode=upsert", "code,city\n~1,\n").expect(200)))
                .isEqualTo("updated 1");
        assertThat(counts(send(
                                "sales/customers?mode=upsert",
                                "{\"code\": \"~1\", \"name\": \"Anna\"}\n{\"code\": \"~2\", \"phone\": null}")
                        .expect(200)))
                .isEqualTo("updated 2");

        assertThat(get("sales/customers/~1").text()).contains("\"Anna\"", "\"city\":null", "\"phone\":\"1\"");
        assertThat(get("sales/customers/~2").text()).contains("\"Bob\"", "\"Ulm\"", "\"phone\":null");
    }

    @Test
    void storedRulesAndRolesBindAnImport() {
        api.post(
                        "/api/sales/rules",
                        "{code: '%s', resource: 'customers', field: 'phone', check: 'required', when: {field: 'city', equals: '%1$s'}}",
                        own)
                .expect(201);
        String file = file("code,name,country,city\n~1,Ann,DE,~\n");

        await().untilAsserted(() -> assertThat(errors(files().send("sales/customers?dryRun=true", file)))
                .containsExactly("file:2 - phone " + own));
        new Transfer(api.as("sales-view"))
                .send("sales/customers?dryRun=true", file)
                .expect(403);
        new Transfer(api.as("sales-edit"))
                .send("sales/orders?history=true", file)
                .expect(403);
        new Transfer(api.as("sales-edit")).send("sales/rules", file).expect(403);
        files().send("sales/countries", file).expect(405);
        api.delete("/api/sales/rules/" + own).expect(204);
    }

    @Test
    void badRequestsSayWhatIsWrong() {
        send("sales/customers?mode=merge&map=x&map=a:nme&encoding=klingon&delimiter=ab&dryrun=true", "code")
                .refused(
                        "?mode format",
                        "?map format",
                        "?map unknown_field",
                        "?encoding format",
                        "?delimiter format",
                        "?dryrun unknown_field");
        send("sales/customers", "").expect(400);
        files().with("Content-Type", "multipart/form-data")
                .send("sales/customers", "code")
                .expect(400);
        files().sendParts("sales/customers", "file", "code", "dryRun", "true").refused("?dryRun unknown_field");
        files().with("Content-Type", "multipart/form-data; boundary=cut")
                .send(
                        "sales/customers",
                        file(
                                "--cut\r\nContent-Disposition: form-data; name=file\r\n\r\ncode,name,country\n~1,Ann,DE\n"))
                .expect(400);
        assertThat(errors(send("sales/customers", "code,name,country\n~\0,A\0,DE\n")))
                .containsExactly("file:2 code code format", "file:2 name name format");
        assertThat(stored("sales.customers")).isZero();
    }

    @Test
    void theRejectedRowsComeBackAsAFileToCorrect() {
        String rejected = files().with("Accept", "text/csv")
                .with("Accept-Language", "de")
                .send("sales/products?dryRun=true", file("sku;Titel;name;unitPrice\n~1;a;Tea;1,5\n~2;=b;;1.234\n"))
                .expect(200)
                .text();

        assertThat(rejected)
                .startsWith(file("\uFEFFsku,Titel,name,unitPrice,importRow,importErrors\r\n~2,'=b,,1234,3,name: "))
                .contains("erforderlich")
                .hasLineCount(2);
        files().send("sales/products", rejected.replace(",,", ",Tea,")).expect(200);
        assertThat(get("sales/products/~2").at("/unitPrice")).isEqualTo("1234.00");
    }

    @Test
    void aNumberInsideARejectedCellKeepsItsValue() {
        String rejected = files().with("Accept", "text/csv")
                .send(
                        "sales/products?dryRun=true",
                        file("sku;name;unitPrice\n~1;Tea;2,50\n~2;Jam;ca. 1.500\n~3;Oil;1.200,5 Euro\n"))
                .text();

        assertThat(rejected).contains("Jam,ca. 1500,", "Oil,1200.5 Euro,");
    }

    @Test
    void progressPrecedesOneReport() {
        Answer events = files().with("Accept", "text/event-stream")
                .send("sales/customers?map=Land:country", file(ONE_BAD))
                .expect(200);

        assertThat(events.header("Content-Type")).isEqualTo("text/event-stream");
        assertThat(events.text())
                .matches("(event: progress\ndata: .*\n\n)+event: report\ndata: .*\"status\":422.*\n\n")
                .contains("\"done\":3,\"total\":3");
    }

    @Test
    void anIdempotentImportIsStoredOnce() {
        Transfer once = files().with("Idempotency-Key", own);
        once.send("sales/customers", file(ONE_BAD.replace("Land", "country"))).expect(422);
        String file = Transfer.customers(own, 2);

        assertThat(counts(once.send("sales/customers", file).expect(200))).isEqualTo("created 2");
        assertThat(counts(once.sendParts("sales/customers", "file", file).expect(200)))
                .isEqualTo("created 2");
        once.send("sales/customers", Transfer.customers(own, 3)).refused("?Idempotency-Key not_unique");
        assertThat(stored("sales.customers")).isEqualTo(2);
    }
}
