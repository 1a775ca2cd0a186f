package dev.forecheck.platform.tests.panache;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PanacheTest extends PlatformTest {
    static final String PROBE = "/api/rental/probes/of/members/";
    static final String MEMBER = "{code: '%1$s', name: ' Café %1$s ', email: '%2$s@example.com'}";
    static final String TRAIL = "/api/rental/audit?resource=members&key=";

    @Test
    void aPersistedRecordIsLikeAPostedOne() {
        String code = key();
        String sponsor = given.member("");
        Answer answer = api.as("rental-edit")
                .post(
                        PROBE + "welcome?tool=" + given.tool(""),
                        Json.object(MEMBER, code, code).put("sponsor", sponsor.toLowerCase()))
                .expect(200);

        Answer read = api.get(MEMBERS + "/" + code.toLowerCase());
        assertThat(read.text()).isEqualTo(answer.text()).contains("\"Café " + code + "\"", "\"" + sponsor + "\"");
        assertThat(read.header("ETag")).isEqualTo(answer.header("ETag"));
        assertThat(api.get(MEMBERS + "?q=cafe+" + code).items("code")).containsExactly(code);
        assertThat(api.get(RENTALS + "?member=" + code).items("number")).hasSize(1);
        assertThat(api.get(TRAIL + code).items("user")).containsExactly("rental-edit");
        assertThat(api.get(TRAIL + code).json().at("/items/0/after")).isEqualTo(read.json());
    }

    @Test
    void aLaterRefusalUndoesWhatWasPersisted() {
        String code = key();

        api.post(PROBE + "welcome?tool=none", MEMBER, code, code).refused("/lines/0/tool not_found");

        api.get(MEMBERS + "/" + code).expect(404);
        assertThat(api.get(TRAIL + code).items("user")).isEmpty();
    }

    @Test
    void anUpdateKeepsSearchUniquenessAuditAndETagTrue() {
        String code = given.member("email: '%s@example.com'", key());
        Answer before = api.get(MEMBERS + "/" + code);
        Api informed = api.as("berlin").with("If-Match", before.header("ETag"));
        String email = key();

        Answer after = informed.put(PROBE + code, MEMBER, code, email).expect(200);

        assertThat(after.header("ETag")).isNotEqualTo(before.header("ETag"));
        informed.put(PROBE + code, MEMBER, code, key()).refused(412);
        api.post(MEMBERS, MEMBER, key(), email.toLowerCase()).refused("/email not_unique");
        assertThat(api.get(MEMBERS + "?q=" + email).items("code")).containsExactly(code);
        JsonNode entry = api.get(TRAIL + code).json().at("/items/0");
        assertThat(List.of(entry.get("before"), entry.get("after"))).containsExactly(before.json(), after.json());
        assertThat(entry.get("user").asText()).isEqualTo("berlin");
        api.put(PROBE + code, MEMBER, code, email).expect(200);
        assertThat(api.get(TRAIL + code).items("action")).containsExactly("update", "create");
    }

    @Test
    void theRulesHoldWithoutValidatedAndForAnyNumberAtOnePrice() {
        api.post(PROBE + "unchecked", Json.parse("[{code: 'a', name: ' ', sponsor: 'nobody'}]"))
                .refused("/name required", "/sponsor not_found");
        api.post(PROBE + "unchecked", Json.parse("[{name: 'a'}]")).refused("/code required");
        api.post(PROBE + "unchecked", members(1)).expect(200);

        assertThat(sql.statementsOf(
                        () -> api.post(PROBE + "unchecked", members(300)).expect(200)))
                .isEqualTo(sql.statementsOf(
                        () -> api.post(PROBE + "unchecked", members(1)).expect(200)));
    }

    @Test
    void aLostRaceIsTheFieldError() throws Exception {
        String email = key();
        CompletableFuture<Answer> loser;
        try (Sql.Rival rival =
                sql.holding(("insert into rental.members (folded_key, search, code, name, banned, folded_email)"
                                + " values (lower('%1$s'), '', '%1$s', 'Rival', false, lower('%1$s@example.com'))")
                        .formatted(email))) {
            loser = AtOnce.inBackground(
                    () -> api.post(PROBE + "unchecked", Json.parse("[" + MEMBER.formatted(key(), email) + "]")));
            sql.awaitWaiting(1);
            rival.commit();
        }

        loser.join().refused("/email not_unique");
    }

    @Test
    void entityCommandsAndQueriesOverwriteNothingOfEachOther() {
        String code = given.member("");

        api.as("berlin").post(PROBE + code + "/mixed").expect(200);

        Answer read = api.get(MEMBERS + "/" + code);
        assertThat(Stream.of("/city", "/region", "/phone", "/address").map(read::at))
                .containsExactly("Ulm", "Near Ulm", "1", "Last");
        assertThat(api.get(TRAIL + code).items("user")).containsExactly("berlin", "berlin", "berlin", "berlin", "root");
    }

    @Test
    void anUpdateByQueryHasItsCallerAndItsDerivedColumns() {
        String code = given.member("");
        String email = key();

        api.as("berlin")
                .post(PROBE + code + "/query?email=" + email + "@example.com")
                .expect(200);

        assertThat(api.get(TRAIL + code).items("user")).containsExactly("berlin", "root");
        api.post(MEMBERS, MEMBER, key(), email).refused("/email not_unique");
    }

    @Test
    void soHasOneOfMoreRecordsThanAreHeldAtOnce() {
        String prefix = key();
        String name = key();
        String file = IntStream.range(0, 2100)
                .mapToObj(i -> prefix + i + "," + prefix + i + "\n")
                .collect(Collectors.joining("", "code,name\n", ""));
        api.send("POST", "/api/rental/imports/members", file).expect(200);

        api.as("berlin").post(PROBE + prefix + "/rename?name=" + name).expect(200);

        assertThat(api.get("/api/rental/exports/members?q=" + name).text().lines())
                .hasSize(2101);
        assertThat(api.get(TRAIL + prefix + 2099).items("user")).containsExactly("berlin", "root");
    }

    @Test
    void aDeletionIsAuditedOrRefused() {
        String used = given.member("");
        given.rental(Given.rentalOf(used, given.tool(""), 1));
        String code = given.member("");

        api.delete(PROBE + used).refused(409, " in_use");
        api.as("rental-admin").delete(PROBE + code).expect(200);

        assertThat(api.get(TRAIL + code).items("action")).containsExactly("delete", "create");
        assertThat(api.get(TRAIL + code).at("/items/0/before/code")).isEqualTo(code);
    }

    @Test
    void rolesAllowedKnowsKeysAndImpliedRoles() {
        assertThat(api.as("rental-admin").get(PROBE + "me").expect(200).text()).isEqualTo("rental-admin");
        assertThat(api.as("rental-view").get(PROBE + "me").refused(403).at("/detail"))
                .contains("rental-edit");
        api.as("rental-edit").delete(PROBE + "x").refused(403);
        api.anonymous().get(PROBE + "me").refused(401);
    }

    @Test
    void validatedTrimsFillsInAndAppliesStoredRulesAtAnyDepth() {
        String code = key();
        String body = "{members: [{code: ' %s ', name: 'A', phone: ' '}]}".formatted(code);
        JsonNode seen = api.post(PROBE + "echo", body).expect(200).json().at("/members/0");
        assertThat(Stream.of("code", "phone", "banned")
                        .map(field -> seen.get(field).asText()))
                .containsExactly(code, "null", "false");

        api.post(
                        "/api/rental/rules",
                        "{code: '%1$s', resource: 'members', field: 'phone', check: 'required', when: {field: 'code', equals: '%1$s'}}",
                        code)
                .expect(201);

        await().untilAsserted(() -> api.post(PROBE + "echo", body).refused("/members/0/phone " + code));
    }

    private static JsonNode members(int count) {
        return Json.parse(Stream.generate(() -> MEMBER.formatted(key(), key()))
                .limit(count)
                .toList()
                .toString());
    }
}
