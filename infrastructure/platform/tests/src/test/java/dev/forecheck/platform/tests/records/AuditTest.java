package dev.forecheck.platform.tests.records;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.AtOnce;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AuditTest extends PlatformTest {
    private static final String TRAIL = "/api/rental/audit?resource=";

    @Test
    void recordsWhoChangedWhatNewestFirst() {
        String code = given.member("city: 'Ulm'");
        api.as("rental-edit").patch(MEMBERS + "/" + code, "{city: 'Bonn'}").expect(200);
        api.patch(MEMBERS + "/" + code, "{}").expect(200);
        api.patch(MEMBERS + "/" + code, "{name: null}").expect(422);
        api.as("rental-admin").delete(MEMBERS + "/" + code).expect(204);

        Answer trail = api.get(TRAIL + "members&key=" + code.toLowerCase());
        assertThat(trail.items("action")).containsExactly("delete", "update", "create");
        assertThat(trail.items("user")).containsExactly("rental-admin", "rental-edit", "root");
        assertThat(List.of(trail.at("/items/1/before/city"), trail.at("/items/1/after/city")))
                .containsExactly("Ulm", "Bonn");
        assertThat(trail.at("/items/0/after")).isNull();
        String next = api.get(TRAIL + "members&limit=2&key=" + code).at("/next");
        assertThat(api.get(TRAIL + "members&key=" + code + "&cursor=" + next).items("action"))
                .containsExactly("create");
    }

    @Test
    void aRentalIsRecordedOnceWithItsLines() {
        String member = given.member("");
        String route = given.rental(Given.rentalOf(member, given.tool(""), 2));
        String number = api.post(route + "/collect").at("/number");

        Answer trail = api.get(TRAIL + "rentals&key=" + number);
        assertThat(trail.items("action")).containsExactly("collect", "create");
        assertThat(trail.at("/items/0/before/lines/0/quantity")).isEqualTo("2");
        assertThat(api.get(TRAIL + "members&key=" + member).items("action")).containsExactly("create");
    }

    @Test
    void plainSqlIsRecordedToo() {
        String code = given.member("");

        sql.run("update rental.members set city = 'Jena' where code = '" + code + "'");

        Answer trail = api.get(TRAIL + "members&key=" + code);
        assertThat(trail.at("/items/0/user")).startsWith("sql:");
        assertThat(trail.at("/items/0/after/city")).isEqualTo("Jena");
        assertThat(trail.json().findValuesAsText("sql")).containsExactly("true");
    }

    @Test
    void aDatabaseUserNeedsNoGrantOnTheFeed() {
        String code = given.member("");
        String role = key().toLowerCase();

        sql.run("""
                create role %1$s; grant usage on schema rental to %1$s; grant all on rental.members, rental.audit to %1$s;
                set role %1$s; update rental.members set city = 'Jena' where code = '%2$s'""".formatted(role, code));

        assertThat(api.get(TRAIL + "members&key=" + code).at("/items/0/after/city"))
                .isEqualTo("Jena");
    }

    @Test
    void filtersCombineAndPageThroughSeveralUsers() {
        String code = given.member("");
        api.as("rental-edit").patch(MEMBERS + "/" + code, "{city: 'Bonn'}").expect(200);
        api.as("rental-admin").patch(MEMBERS + "/" + code, "{city: 'Kiel'}").expect(200);
        String tool = given.tool("");

        Answer first = api.get(TRAIL + "members&limit=2");
        assertThat(first.items("user")).containsExactly("rental-admin", "rental-edit");
        assertThat(api.get(TRAIL + "members&limit=1&cursor=" + first.at("/next"))
                        .items("key"))
                .containsExactly(code);
        assertThat(api.get(TRAIL + "&action=create&user=root&limit=2").items("key"))
                .containsExactly(tool, code);
        assertThat(api.get(TRAIL + "&user=rental-edit&key=" + code).items("action"))
                .containsExactly("update");
        assertThat(api.get(TRAIL + "tools&user=nobody").items("key")).isEmpty();
    }

    @Test
    void aRangeOfDaysIncludesBothEnds() {
        String tool = given.tool("");
        LocalDate day =
                LocalDate.ofInstant(Instant.parse(api.get(TRAIL + "tools").at("/items/0/at")), ZoneId.systemDefault());

        assertThat(api.get(TRAIL + "tools&limit=1&from=" + day + "&to=" + day).items("key"))
                .containsExactly(tool);
        assertThat(api.get(TRAIL + "&from=" + day.plusDays(1)).items("key")).isEmpty();
        assertThat(api.get(TRAIL + "tools&to=" + day.minusDays(1)).items("key")).doesNotContain(tool);
        api.get(TRAIL + "&import=7&from=2026-02-30").refused("?import format", "?from format");
    }

    @Test
    @Tag("slow")
    void twoHundredInterleavedRequestsKeepTheirUsers() {
        List<String> users = List.of("root", "rental-edit", "rental-admin", "berlin");

        List<String> codes = AtOnce.run(100, i -> {
            String code = new Given(api.as(users.get(i % 4))).member("");
            api.as(users.get((i + 1) % 4))
                    .patch(MEMBERS + "/" + code, "{city: 'Kiel'}")
                    .expect(200);
            return code;
        });

        for (int i = 0; i < codes.size(); i++) {
            assertThat(api.get(TRAIL + "members&key=" + codes.get(i)).items("user"))
                    .containsExactly(users.get((i + 1) % 4), users.get(i % 4));
        }
    }
}
