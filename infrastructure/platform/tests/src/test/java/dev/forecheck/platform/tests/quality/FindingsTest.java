package dev.forecheck.platform.tests.quality;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each rule has a condition that only this test's records meet. */
@QuarkusTest
@Tag("slow")
class FindingsTest extends PlatformTest {
    private static final String RULES = "/api/rental/rules";
    private static final String FINDINGS = "/api/rental/findings?";

    private final String region = key();

    @Test
    void aNewRuleCountsItsBreachesAndThenListsThemInPages() {
        String file = IntStream.range(0, 2300)
                .mapToObj(i -> "%1$s%2$04d,%1$s%2$d,%1$s,%3$s\n".formatted(region, i, i % 2 == 0 ? "" : "1"))
                .collect(Collectors.joining("", "code,name,region,phone\n", ""));
        api.send("POST", "/api/rental/imports/members", file).expect(200);

        Answer tried = api.post(RULES + "?dryRun=true", rule("field: 'phone', check: 'required'"))
                .warned(" existing_records");
        assertThat(List.of(tried.at("/warnings/0/params/count"), tried.at("/warnings/0/params/keys/1")))
                .containsExactly("1150", region + "0002");
        String code = api.post(RULES, rule("field: 'phone', check: 'required'"))
                .warned(" existing_records")
                .at("/code");
        String list = FINDINGS + "code=" + code + "&limit=500";
        await().until(() -> api.get(list).items("key").size() == 500);

        List<String> keys = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Answer page = api.get(list + "&cursor=" + cursor);
            keys.addAll(page.items("key"));
            cursor = page.json().has("next") ? page.at("/next") : null;
        }
        assertThat(keys).hasSize(1150).doesNotHaveDuplicates().isSorted();
        assertThat(sql.statementsOf(
                        () -> api.get(FINDINGS + "resource=members&code=none").expect(200)))
                .isLessThan(30);
        assertThat(api.get(RENTALS + "?q=" + region).items("number")).isEmpty();
    }

    @Test
    void aNewRuleIsNotHeldAgainstClosedRecordsUnlessItNamesTheirStatus() {
        String member = given.member("");
        String tool = given.tool("");
        String open = api.get(given.rental(Given.rentalOf(member, tool, 7717))).at("/number");
        String closed = api.post(given.rental(Given.rentalOf(member, tool, 7717)) + "/cancel")
                .at("/number");
        String rule =
                "{code: '%s', resource: 'rentals', field: 'lines.quantity', check: 'max', value: 7716, when: {field: '%s', equals: '%s'}}";

        Answer general = api.post(RULES, rule, key(), "member", member).warned(" existing_records");
        Answer ofCancelled = api.post(RULES + "?dryRun=true", rule, key(), "status", "CANCELLED");

        assertThat(general.json().at("/warnings/0/params/keys").valueStream().map(JsonNode::asText))
                .containsExactly(open);
        assertThat(ofCancelled
                        .json()
                        .at("/warnings/0/params/keys")
                        .valueStream()
                        .map(JsonNode::asText))
                .contains(closed);
        await().untilAsserted(() -> assertThat(api.get(FINDINGS + "resource=rentals&code=" + general.at("/code"))
                        .items("key"))
                .containsExactly(open));
    }

    @Test
    void aRecordsFindingsMaySpanPages() {
        // The address lacks a part of its domain, and the card holds an invisible character.
        String code = given.member("email: '%1$s@gmail', card: '%1$s\u200B1'", region);
        String list = FINDINGS + "resource=members&limit=1&key=" + code;

        Answer first = api.get(list);
        Answer second = api.get(list + "&cursor=" + first.at("/next"));

        assertThat(List.of(first.at("/items/0/pointer"), second.at("/items/0/pointer")))
                .containsExactly("/email", "/card");
        assertThat(second.json().has("next")).isFalse();
        api.get(FINDINGS + "resource=membrs&cursor=x").refused("?resource format", "?cursor format");
    }

    @Test
    void anEditIsNotRefusedOverWhatItLeavesAsItWas() {
        String route = MEMBERS + "/" + given.member("region: '%s', city: 'Bonn'", region);
        String phone =
                api.post(RULES, rule("field: 'phone', check: 'required'")).at("/code");
        String city = api.post(RULES, rule("field: 'city', check: 'maxLength', value: 3"))
                .at("/code");
        await().untilAsserted(() ->
                api.patch(route + "?dryRun=true", "{city: 'Kiel'}").refused("/city " + city));

        api.post(route + "/ban").expect(200);
        api.patch(route, "{phone: '1'}").expect(200);
        api.patch(route, "{phone: null}").refused("/phone " + phone);
    }

    @Test
    void anOldLineMayMoveButANewOneMustComply() {
        String member = given.member("");
        String tool = given.tool("");
        String line = "{tool: '" + tool + "', quantity: %d}";
        String rental = given.rental(Json.object("{member: '%s', lines: [%s]}", member, line.formatted(9)));
        api.post(
                        RULES,
                        "{code: '%s', resource: 'rentals', field: 'lines.quantity', check: 'max', value: 5, when: {field: 'member', equals: '%s'}}",
                        region,
                        member)
                .expect(201);

        await().untilAsserted(() -> api.patch(rental + "?dryRun=true", "{lines: [%s, %1$s]}", line.formatted(9))
                .refused("/lines/1/quantity " + region));
        api.patch(rental, "{lines: [%s, %s]}", line.formatted(1), line.formatted(9))
                .expect(200);
    }

    @Test
    void aRuleThatContradictsAnotherNamesIt() {
        String low = api.post(RULES, rule("field: 'deposit', check: 'min', value: 0.5"))
                .warned()
                .at("/code");

        assertThat(api.post(RULES + "?dryRun=true", rule("field: 'deposit', check: 'max', value: 0.25"))
                        .warned("/value implausible")
                        .at("/warnings/0/params/rule"))
                .isEqualTo(low);
        api.post(RULES + "?dryRun=true", rule("field: 'deposit', check: 'oneOf', value: [0, 0.1]"))
                .warned("/value implausible");
        api.post(RULES + "?dryRun=true", rule("field: 'deposit', check: 'max', value: 0.5"))
                .warned();
        api.put(
                        RULES + "/" + low,
                        rule("field: 'deposit', check: 'max', value: 0.25").put("code", low))
                .warned();
    }

    @Test
    void aDatesBoundMovesWithTheDay() {
        ObjectNode rental = Given.rentalOf(given.member(""), given.tool(""), 1);
        String rule =
                "{code: '%s', resource: 'rentals', field: 'dueDate', check: 'max', value: '%s', when: {field: 'member', equals: '"
                        + rental.get("member").asText() + "'}}";
        api.post(RULES, rule, region, "tomorrow").refused("/value format");
        api.post(RULES, rule, region, "today+30").expect(201);
        LocalDate last = LocalDate.now().plusDays(30);

        await().untilAsserted(() -> assertThat(api.post(
                                RENTALS + "?dryRun=true",
                                rental.put("dueDate", last.plusDays(1).toString()))
                        .refused("/dueDate " + region)
                        .at("/errors/0/detail"))
                .contains(last.toString()));
        api.post(RENTALS, rental.put("dueDate", last.toString())).expect(201);
    }

    private ObjectNode rule(String fields) {
        return Json.object(
                "{code: '%s', resource: 'members', when: {field: 'region', equals: '%s'}, %s}", key(), region, fields);
    }
}
