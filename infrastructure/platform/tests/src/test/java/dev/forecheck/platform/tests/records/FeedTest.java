package dev.forecheck.platform.tests.records;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FeedTest extends PlatformTest {
    private static final String FEED = "/api/rental/changes?";
    private String start;

    @BeforeEach
    void skipEarlierChanges() {
        start = api.get(FEED + "after=latest").expect(200).at("/next");
    }

    @Test
    void givesTheAuditEntriesOldestFirstAndAlwaysACursor() {
        String member = given.member("");
        String tool = given.tool("");
        api.delete(MEMBERS + "/" + member).expect(204);

        Answer first = api.get(FEED + "limit=2&after=" + start);
        Answer second = api.get(FEED + "limit=2&after=" + first.at("/next"));
        Answer empty = api.get(FEED + "after=" + second.at("/next"));

        assertThat(first.items("key")).containsExactly(member, tool);
        assertThat(second.json().get("items"))
                .containsExactly(api.get("/api/rental/audit?limit=1").json().at("/items/0"));
        assertThat(empty.warned().items("key")).isEmpty();
        assertThat(empty.at("/next")).isEqualTo(second.at("/next"));
        assertThat(api.get(FEED + "resource=tools&after=" + start).items("key")).containsExactly(tool);
    }

    @Test
    void aSlowTransactionDelaysNobodyAndIsNotSkipped() throws SQLException {
        String slow = given.member("");
        start = api.get(FEED + "after=latest").at("/next");
        try (Sql.Rival rival = sql.holding("update rental.members set city = 'Ulm' where code = '" + slow + "'")) {
            String quick = given.member("");
            Answer meanwhile = api.get(FEED + "after=" + start);
            assertThat(meanwhile.items("key")).containsExactly(quick);

            rival.commit();

            Answer later = api.get(FEED + "after=" + meanwhile.at("/next"));
            assertThat(later.items("key")).containsExactly(slow);
            assertThat(later.at("/items/0/sql")).isEqualTo("true");
        }
    }

    @Test
    void aPageMayEndWithinAnImportAndAFilterLooksPastABacklog() {
        String prefix = key();
        sql.run(
                "insert into rental.members (folded_key, search, code, name, banned) select lower('%1$s') || n, '', '%1$s' || n, 'x', false from generate_series(1, 2500) n"
                        .formatted(prefix));
        api.send(
                        "POST",
                        "/api/rental/imports/tools",
                        "tag,name,rate\n%1$sA,a,1\n%1$sB,b,1\n%1$sC,c,1\n".formatted(prefix))
                .expect(200);
        sql.run("delete from rental.members where code like '" + prefix + "%'");

        Answer first = api.get(FEED + "resource=tools&limit=2&after=" + start);

        assertThat(first.items("key")).containsExactly(prefix + "A", prefix + "B");
        assertThat(api.get(FEED + "resource=tools&after=" + first.at("/next"))
                        .warned()
                        .items("key"))
                .containsExactly(prefix + "C");
    }

    @Test
    void waitingRequestsHoldNoConnectionAndEndWithTheFirstChangeOfTheirResource() {
        CompletableFuture<List<Answer>> followers =
                AtOnce.inBackground(() -> AtOnce.run(60, i -> api.get(FEED + "resource=tools&wait=30&after=" + start)));
        given.member("");
        assertThat(api.get(FEED + "resource=tools&wait=1&after=" + start).items("key"))
                .isEmpty();
        assertThat(followers).isNotDone();

        String tool = given.tool("");

        assertThat(followers.join())
                .allSatisfy(page -> assertThat(page.items("key")).containsExactly(tool));
    }

    @Test
    void refusesParametersThatItCannotUse() {
        api.get(FEED + "after=x&resource=tols&wait=31&cursor=1")
                .refused("?after format", "?resource format", "?wait range", "?cursor unknown_field");
        api.get(FEED + "after=999999999999999999").refused("?after format");
    }
}
