package dev.forecheck.platform.tests.files;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static dev.forecheck.platform.tests.Given.TOOLS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.HttpTest;
import dev.forecheck.testing.Json;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UndoTest extends PlatformTest {
    private static final String IMPORTS = "/api/rental/imports";

    @Test
    void deletesWhatWasCreatedAndRestoresWhatWasUpdated() {
        String old = given.member("city: 'Ulm', deposit: 12.5");
        Answer before = api.get(MEMBERS + "/" + old);
        String sponsor = key();
        String added = key();
        String id = upsert(
                "members",
                "code,name,city,deposit,phone,sponsor\n%s,S,,,,\n%s,A,,,,%1$s\n%s,O,Bonn,,123,\n",
                sponsor,
                added,
                old);

        Answer dryRun = api.post(undo(id) + "?dryRun=true").expect(200);
        assertThat(dryRun.json()).isEqualTo(Json.object("{valid: true, deleted: 2, restored: 1, warnings: []}"));
        api.post(undo(id), "{dryRun: true}").refused("/dryRun unknown_field");
        api.get(MEMBERS + "/" + added).expect(200);

        api.post(undo(id)).expect(200);

        assertThat(api.get(MEMBERS + "/" + old).text()).isEqualTo(before.text());
        api.get(MEMBERS + "/" + sponsor).expect(404);
        Answer trail = api.get("/api/rental/audit?key=" + added);
        assertThat(trail.items("action")).containsExactly("delete", "create");
        assertThat(List.of(trail.at("/items/0/undo"), trail.at("/items/1/import")))
                .containsOnly(id);
        assertThat(api.get("/api/rental/audit?import=" + id).items("key"))
                .containsExactlyInAnyOrder(old, sponsor, added);
        api.post(undo(id)).refused(409, " undone");
    }

    @Test
    void listsOnlyTheImportsThatStoredSomething() {
        String file = "tag,name,rate\n" + key() + ",Saw,1\n";
        String earlier = upsert("tools", "tag,name,rate\n%s,Saw,1\n", key());
        Answer dryRun = api.send("POST", IMPORTS + "/tools?dryRun=true", file).expect(200);
        String form = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"Sägen 2026.csv\"\r\n\r\n" + file
                + "\r\n--b--\r\n";
        String id = api.with("Content-Type", "multipart/form-data; boundary=b")
                .as("rental-edit")
                .send("POST", IMPORTS + "/tools", new ByteArrayInputStream(form.getBytes(StandardCharsets.UTF_8)))
                .at("/id");
        Answer unchanged =
                api.send("POST", IMPORTS + "/tools?mode=upsert", file).expect(200);
        api.as("rental-edit").post(undo(id)).expect(403);
        api.as("rental-admin").post(undo(id)).expect(200);

        Answer list = api.get(IMPORTS + "?limit=1");

        assertThat(List.of(dryRun, unchanged)).noneMatch(report -> report.json().has("id"));
        assertThat(Stream.of("id", "user", "resource", "file", "created", "undoneBy")
                        .map(name -> list.at("/items/0/" + name)))
                .containsExactly(id, "rental-edit", "tools", "Sägen 2026.csv", "1", "rental-admin");
        assertThat(api.get(IMPORTS + "?limit=1&cursor=" + list.at("/next")).items("id"))
                .containsExactly(earlier);
        api.post(undo(UUID.randomUUID().toString())).expect(404);
        api.post(undo("tools")).expect(404);
    }

    @Test
    void namesAllLaterWorkAndChangesNothing() {
        List<String> tags = Stream.generate(HttpTest::key).limit(5).toList();
        String id = upsert("tools", "tag,name,rate\n" + "%s,Saw,1\n".repeat(5), tags.toArray());
        api.patch(TOOLS + "/" + tags.get(0), "{rate: 2}").expect(200);
        api.delete(TOOLS + "/" + tags.get(1)).expect(204);
        sql.run("update rental.tools set rate = 3 where tag = '" + tags.get(2) + "'");
        given.rental(Given.rentalOf(given.member(""), tags.get(3), 1));

        Answer refusal = api.post(undo(id)).refused(409, " changed", " changed", " changed", " in_use");

        assertThat(refusal.json().findValuesAsText("key")).containsExactlyInAnyOrderElementsOf(tags.subList(0, 4));
        api.get(TOOLS + "/" + tags.get(4)).expect(200);
        assertThat(api.get(IMPORTS).at("/items/0/undoneAt")).isNull();
    }

    @Test
    void importsOfTheSameRecordsAreUndoneNewestFirst() {
        String tag = key();
        String first = upsert("tools", "tag,name,rate\n%s,Saw,1\n", tag);
        String second = upsert("tools", "tag,rate\n%s,2\n", tag);

        api.post(undo(first)).refused(409, " changed");
        api.post(undo(second)).expect(200);
        api.post(undo(first)).expect(200);

        api.get(TOOLS + "/" + tag).expect(404);
    }

    @Test
    void aRecordThatTheRulesNowRefuseIsNamed() {
        String email = key() + "@example.com";
        String member = given.member("email: '%s'", email);
        String id = upsert("members", "code,email\n%s,\n", member);
        given.member("email: '%s'", email);

        Answer refusal = api.post(undo(id)).refused(409, "/email not_unique");

        assertThat(refusal.at("/errors/0/detail")).startsWith("members/" + member + "/email: ");
    }

    @Test
    void aUniqueValueThatPassedFromOneRecordToAnotherPassesBack() {
        String card = key();
        String giver = given.member("card: '%s'", card);
        String taker = given.member("");
        // The refused rows put the two records into different chunks of the import.
        String file = "code,card\n" + giver + ",\n"
                + Stream.generate(() -> key() + ",\n").limit(5000).collect(Collectors.joining()) + taker + "," + card;
        Answer report = api.send("POST", IMPORTS + "/members?mode=upsert&onError=skip", file);
        assertThat(report.at("/updated")).isEqualTo("2");

        api.post(undo(report.at("/id"))).expect(200);

        assertThat(api.get(MEMBERS + "/" + giver).at("/card")).isEqualTo(card);
    }

    @Test
    void restoresLinesAndDeletesRecordsInAnyStatus() {
        String member = given.member("");
        String tool = given.tool("");
        String route = given.rental(Given.rentalOf(member, tool, 2));
        Answer before = api.post(route + "/collect").expect(200);
        String added = key();
        String id = api.send(
                        "POST",
                        IMPORTS + "/rentals?mode=upsert&history=true",
                        "number,member,status,tool,quantity\n%s,%s,RETURNED,%s,5\n%1$s,%2$s,RETURNED,%3$s,6\n%s,%2$s,OUT,%3$s,1\n"
                                .formatted(before.at("/number"), member, tool, added))
                .expect(200)
                .at("/id");

        api.post(undo(id)).expect(200);

        assertThat(api.get(route).text()).isEqualTo(before.text());
        api.get(Given.RENTALS + "/" + added).expect(404);
    }

    @Test
    void aChangeThatCommitsWhileTheUndoWaitsIsKept() throws SQLException {
        String tool = given.tool("");
        String id = upsert("tools", "tag,rate\n%s,2\n", tool);

        undoBehind("update rental.tools set name = 'Later' where tag = '" + tool + "'", id)
                .refused(409, " changed");

        assertThat(api.get(TOOLS + "/" + tool).at("/name")).isEqualTo("Later");
    }

    @Test
    void aReferenceThatCommitsWhileTheUndoWaitsIsNamed() throws SQLException {
        String sponsor = key();
        String id = upsert("members", "code,name\n%s,S\n", sponsor);
        String member = given.member("");

        Answer refusal =
                undoBehind("update rental.members set sponsor = '%s' where code = '%s'".formatted(sponsor, member), id);

        assertThat(refusal.refused(409, " in_use").at("/errors/0/params/by")).isEqualTo("members/" + member);
    }

    @Test
    void aForeignKeyOfAnotherTableRefusesIt() {
        String tag = key();
        String id = upsert("tools", "tag,name,rate\n%s,Saw,1\n", tag);
        sql.run(
                "create table rental.repairs (tool varchar collate \"C\" references rental.tools (tag)); insert into rental.repairs values ('"
                        + tag + "')");

        api.post(undo(id)).refused(409, " in_use");

        sql.run("drop table rental.repairs");
        Api retrying = api.with("Idempotency-Key", key());
        assertThat(retrying.post(undo(id)).expect(200).text())
                .isEqualTo(retrying.post(undo(id)).text());
    }

    @Test
    void aThousandRecordsTakeAsManyStatementsAsOne() {
        List<Long> statements = Stream.of(1, 1, 1000)
                .map(count -> upsert(
                        "members",
                        "code,name\n"
                                + Stream.generate(() -> key() + ",M\n")
                                        .limit(count)
                                        .collect(Collectors.joining())))
                .map(id -> sql.statementsOf(() -> api.post(undo(id)).expect(200)))
                .toList();

        assertThat(statements.get(2)).isEqualTo(statements.get(1));
    }

    private Answer undoBehind(String rivalStatement, String id) throws SQLException {
        try (Sql.Rival rival = sql.holding(rivalStatement)) {
            CompletableFuture<Answer> answer = AtOnce.inBackground(() -> api.post(undo(id)));
            sql.awaitWaiting(1);
            rival.commit();
            return answer.join();
        }
    }

    private String upsert(String resource, String file, Object... values) {
        return api.send("POST", IMPORTS + "/" + resource + "?mode=upsert", file.formatted(values))
                .expect(200)
                .at("/id");
    }

    private static String undo(String id) {
        return IMPORTS + "/" + id + "/undo";
    }
}
