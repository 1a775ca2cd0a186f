package dev.forecheck.platform.tests.records;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ErasureTest extends PlatformTest {
    private static final String TRAIL = "/api/rental/audit?key=";

    /** Every personal text of a test holds this word, so that one search of the dump finds any of them. */
    private final String secret = "secret" + key().toLowerCase();

    private final String code = key();
    private final String route = MEMBERS + "/" + code;

    @Test
    void noCopyOfTheValuesIsLeftInTheDatabase() {
        Api creating = api.with("Idempotency-Key", key());
        ObjectNode member = Json.object(
                "{code: '%s', name: 'A %s', email: '%2$s@gmail', birthDate: '1911-02-03', visits: 7, deposit: 10.5}",
                code, secret);
        creating.post(MEMBERS, member).warned("/email implausible");
        api.with("Idempotency-Key", key()).patch(route, "{phone: '%s'}", secret).expect(200);
        sql.run("update rental.members set address = '%s Road' where code = '%s'".formatted(secret, code));
        Api importing = api.with("Idempotency-Key", key());
        String file = "code,name,birthDate\n%s,B %s,23.02.1911\n".formatted(code, secret);
        String importId = importing
                .send("POST", "/api/rental/imports/members?mode=upsert", file)
                .expect(200)
                .at("/id");
        String rental = given.rental(Given.rentalOf(code, given.tool(""), 1));
        assertThat(sql.dump()).contains(secret, "1911-02-03", "23.02.1911");

        Answer erased = api.post(route + "/erase").expect(200);

        assertThat(sql.dump().toLowerCase()).doesNotContain(secret, "1911-02-", "23.02.1911");
        assertThat(erased.text())
                .isEqualTo(api.get(route).text())
                .contains("\"name\":\"Erased " + code, "\"email\":null", "\"visits\":0", "\"deposit\":10.50");
        assertThat(api.get(rental).at("/member")).isEqualTo(code);
        Answer trail = api.get(TRAIL + code);
        assertThat(trail.items("action")).containsExactly("erase", "update", "update", "update", "create");
        assertThat(trail.text()).contains("\"deposit\":10.50").doesNotContain("\"deposit\":10.5,");
        assertThat(creating.post(MEMBERS, member).expect(201).text()).isEqualTo(erased.text());
        assertThat(importing
                        .send("POST", "/api/rental/imports/members?mode=upsert", file)
                        .expect(200)
                        .at("/id"))
                .isEqualTo(importId);
        api.post("/api/rental/imports/" + importId + "/undo").refused(409, " changed");
    }

    @Test
    void theStoredAnswerOfAnUndoLosesItsWarnings() {
        given.member("code: '%s', email: 'a@%s'", code, secret);
        String id = api.send("POST", "/api/rental/imports/members?mode=upsert", "code,email\n" + code + ",\n")
                .at("/id");
        assertThat(api.with("Idempotency-Key", key())
                        .post("/api/rental/imports/" + id + "/undo")
                        .expect(200)
                        .text())
                .contains(secret);

        api.post(route + "/erase").expect(200);

        assertThat(sql.dump()).doesNotContain(secret);
    }

    @Test
    void aDryRunCountsAndErasesNothing() {
        given.member("code: '%s', name: '%s'", code, secret);

        Answer dryRun = api.post(route + "/erase?dryRun=true").warned();

        assertThat(dryRun.at("/auditEntries")).isEqualTo("1");
        assertThat(dryRun.json().get("fields").valueStream().map(JsonNode::asText))
                .containsExactly("name", "email", "phone", "address", "birthDate", "visits");
        assertThat(List.of(api.get(route).text(), api.get(TRAIL + code).text()))
                .allMatch(text -> text.contains(secret));
    }

    @Test
    void aDeletedRecordIsErasedInItsTrail() {
        given.member("code: '%s', name: '%s'", code, secret);
        api.delete(route).expect(204);

        assertThat(api.post(MEMBERS + "/" + code.toLowerCase() + "/erase")
                        .expect(200)
                        .at("/code"))
                .isEqualTo(code);

        assertThat(sql.dump()).doesNotContain(secret);
        assertThat(api.get(TRAIL + code).items("action")).containsExactly("erase", "delete", "create");
    }

    @Test
    void anotherResourcesRecordWithTheSameKeyStays() {
        given.member("code: '%s'", code);
        Api creating = api.with("Idempotency-Key", key());
        ObjectNode rule = Json.object(
                "{code: '%s', resource: 'tools', field: 'category', check: 'required', when: {field: 'tag', equals: 'NONE'}}",
                code);
        String answer = creating.post("/api/rental/rules", rule).expect(201).text();

        api.post(route + "/erase").expect(200);

        assertThat(creating.post("/api/rental/rules", rule).text()).isEqualTo(answer);
        api.delete("/api/rental/rules/" + code).expect(204);
    }

    @Test
    void needsTheAdminAKnownKeyAndPersonalFields() {
        given.member("code: '%s'", code);

        api.as("rental-edit").post(route + "/erase").refused(403);
        api.post(route + "/erase?dryrun=true").refused("?dryrun unknown_field");
        api.post(route + "/erase", "{dryRun: true}").refused("/dryRun unknown_field");
        api.with("If-Match", "\"old\"").post(route + "/erase").refused(412);
        api.post(MEMBERS + "/" + key() + "/erase").refused(404);
        api.post(MEMBERS + "/%00/erase").refused(404);
        api.post(Given.TOOLS + "/" + given.tool("") + "/erase").refused(404);
    }
}
