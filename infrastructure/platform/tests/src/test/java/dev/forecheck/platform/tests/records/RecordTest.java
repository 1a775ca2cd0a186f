package dev.forecheck.platform.tests.records;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static dev.forecheck.platform.tests.Given.RENTALS;
import static dev.forecheck.platform.tests.Given.TOOLS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.platform.tests.rental.Member;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.AtOnce;
import dev.forecheck.testing.Json;
import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookup;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** These tests show on members and tools what every resource does. */
@QuarkusTest
class RecordTest extends PlatformTest {
    private static final String MEMBER = "{code: '%s', name: 'Shop', email: '%s'}";

    @Inject
    KeyedEntity.LookupProvider lookups;

    @Inject
    Vertx vertx;

    @Test
    void keysKeepTheirSpellingAndCompareFolded() {
        String tail = key();
        Answer created = api.post(MEMBERS, "{code: '00É/B 1;+%%%s', name: '%s'}", tail, "𝒳".repeat(200))
                .expect(201);

        assertThat(api.get(created.header("Location")).expect(200).at("/code")).isEqualTo("00É/B 1;+%" + tail);

        api.post(MEMBERS, "{code: ' 00e\u0301/b 1;+%%%s', name: 'x'}", tail).refused("/code not_unique");
        api.post(MEMBERS, "{code: '%s', name: ' '}", "x".repeat(41)).refused("/code length", "/name required");
        api.post(MEMBERS, "{code: '..', name: 'x'}").refused("/code format");
        api.patch(created.header("Location"), "{code: 'other'}").refused("/code immutable");
    }

    @Test
    void anEmailIsUniqueButForItsOwner() {
        String email = key() + "@example.com";
        String owner = given.member("email: '%s'", email);
        String other = given.member("");

        api.put(MEMBERS + "/" + other, MEMBER, other, email.toLowerCase()).refused("/email not_unique");
        assertThat(api.get(MEMBERS + "/" + other).at("/email")).isNull();
        api.put(MEMBERS + "/" + owner, MEMBER, owner, email.toLowerCase()).expect(200);
        assertThat(api.get(MEMBERS + "?email=" + email).items("code")).containsExactly(owner);
    }

    @Test
    void theLoserOfARaceGetsTheOrdinaryError() {
        String code = key();

        assertThat(AtOnce.tally(8, i -> api.post(MEMBERS, MEMBER, code, "")))
                .isEqualTo(Map.of("201", 1L, "422 /code not_unique", 7L));
    }

    @Test
    void aStaleEtagChangesNothing() {
        String route = MEMBERS + "/" + given.member("");
        Api informed = api.with("If-Match", api.get(route).header("ETag"));

        String etag = informed.patch(route, "{city: 'Ulm'}").expect(200).header("ETag");
        informed.patch(route, "{city: 'Bonn'}").refused(412);
        informed.delete(route).refused(412);
        assertThat(api.get(route).at("/city")).isEqualTo("Ulm");
        api.with("If-None-Match", etag).get(route).expect(304);
    }

    @Test
    void concurrentPatchesOfDifferentFieldsAllCount() {
        String route = MEMBERS + "/" + given.member("");
        List<String> fields = List.of("name", "card", "phone", "address", "city", "region", "note");

        AtOnce.run(
                fields.size(),
                i -> api.patch(route, "{%s: 'set'}", fields.get(i)).expect(200));

        Answer record = api.get(route);
        assertThat(fields)
                .allSatisfy(field -> assertThat(record.at("/" + field)).isEqualTo("set"));
    }

    @Test
    void aDryRunStoresNothing() {
        String code = key();
        String stored = MEMBERS + "/" + given.member("");

        assertThat(api.post(MEMBERS + "?dryRun=true", MEMBER, code, "")
                        .expect(200)
                        .json())
                .isEqualTo(Json.object("{valid: true, warnings: []}"));
        api.patch(stored + "?dryRun=true", "{name: 'Changed'}").expect(200);
        api.delete(stored + "?dryRun=true").expect(200);
        api.post(MEMBERS + "?dryRun=true&only=/email,/code", "{email: 'x', code: '%s'}", code)
                .refused("/email format");
        api.post(MEMBERS + "?dryRun=true&only=/code", "{email: 'x', code: '%s'}", code)
                .expect(200);
        api.post(MEMBERS + "?only=/code", MEMBER, code, "").refused("?only required");
        api.post(MEMBERS + "?dryRun=yes", MEMBER, code, "").refused("?dryRun type");
        assertThat(api.post(MEMBERS + "?dryrun=true", MEMBER, code, "")
                        .refused("?dryrun unknown_field")
                        .at("/errors/0/suggestions/0"))
                .isEqualTo("dryRun");
        api.get(MEMBERS + "/" + code).expect(404);
        assertThat(api.get(stored).at("/name")).startsWith("Shop");
    }

    @Test
    void suggestsWhatWasMeant() {
        String stem = key();
        String tool = given.tool("tag: 'DRILL%s', name: 'Name %s'", stem, new StringBuilder(stem).reverse());
        String member = given.member("");

        Answer refused = api.post(
                RENTALS,
                "{member: '%s', lines: [{tool: 'DIRLL%s', quantity: 1}, {tool: '%s', quantty: 1}]}",
                "X" + member.substring(1),
                stem,
                new StringBuilder(stem).reverse());

        assertThat(refused.json().get("errors").findValues("suggestions").stream()
                        .map(list -> list.get(0).asText()))
                .containsExactly(member, tool, tool, "quantity");
    }

    @Test
    void textIsNeverEvaluated() {
        for (String text : List.of("${1+1}", "{value}", "{jakarta.validation.constraints.NotNull}")) {
            assertThat(api.post(RENTALS, Given.rentalOf(given.member(""), text, 1))
                            .at("/errors/0/detail"))
                    .isEqualTo(text + " does not exist.");
        }
        String name = "{jakarta.validation.constraints.NotNull.message}\"); drop table x; --";
        assertThat(api.get(TOOLS + "/" + given.tool("name: '%s'", name)).at("/name"))
                .isEqualTo(name);
    }

    @Test
    @Tag("slow")
    @SuppressWarnings("unchecked") // The lookup of a key takes text.
    void seventyThousandDistinctKeysAreLookedUpInOneStatement() {
        Lookup<String, Member> members = (Lookup<String, Member>)
                lookups.lookupFor(new KeyedEntity.Rule(Member.class, List.of("code"), "", true))
                        .orElseThrow();
        String stored = Keys.fold(given.member(""));
        Set<String> keys = IntStream.range(0, 70_000)
                .mapToObj(i -> i == 69_000 ? stored : stored + i)
                .collect(Collectors.toSet());

        long statements = sql.statementsOf(() -> assertThat(Tenant.DEFAULT
                        .run(vertx, () -> members.load(keys))
                        .await()
                        .indefinitely())
                .containsOnlyKeys(stored));

        assertThat(statements).isOne();
    }
}
