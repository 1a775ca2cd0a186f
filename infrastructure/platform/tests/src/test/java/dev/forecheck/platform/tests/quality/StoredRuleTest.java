package dev.forecheck.platform.tests.quality;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each rule has a condition that only this test's records meet, so other tests are left alone. */
@QuarkusTest
@Tag("slow")
class StoredRuleTest extends PlatformTest {
    private static final String RULES = "/api/rental/rules";

    private String member;
    private String tool;

    @BeforeEach
    void stock() {
        member = given.member("");
        tool = given.tool("");
    }

    @Test
    void bindsWritesUntilItIsDeleted() {
        String code = rentalRule("field: 'lines.discount', check: 'max', value: 0.25, message: 'Ask {max} first.'");

        Answer refused = soon(() -> api.post(RENTALS + "?dryRun=true", discounted("0.26")), 422)
                .refused("/lines/0/discount " + code);
        assertThat(refused.at("/errors/0/detail")).isEqualTo("Ask {max} first.");
        api.post(RENTALS, discounted("0.25")).expect(201);
        api.delete(RULES + "/" + code).expect(204);
        soon(() -> api.post(RENTALS, discounted("0.26")), 201);
    }

    @Test
    void aSitesRuleReplacesTheGeneralOneForItsCallers() {
        String general = rentalRule("field: 'lines.discount', check: 'max', value: 0.1");
        String local = rentalRule("field: 'lines.discount', check: 'max', value: 0.5, site: 'DE'");

        soon(() -> api.as("berlin").post(RENTALS + "?dryRun=true", discounted("0.6")), 422);
        soon(() -> api.as("berlin").post(RENTALS, discounted("0.3")), 201);
        api.as("berlin").post(RENTALS, discounted("0.6")).refused("/lines/0/discount " + local);
        api.with("X-Site", "de").post(RENTALS, discounted("0.3")).refused("/lines/0/discount " + general);
    }

    @Test
    void seesDefaultsAndComputedFieldsButLetsOldRentalsFinish() {
        String old = given.rental(discounted("0"));
        String draft = given.rental(discounted("0").put("status", "DRAFT"));
        String price = rentalRule("field: 'lines.rate', check: 'min', value: 11, severity: 'warning'");
        String total = rentalRule("field: 'total', check: 'max', value: 5");

        Answer refused = soon(() -> api.post(RENTALS + "?dryRun=true", discounted("0")), 422)
                .refused("/total " + total);
        assertThat(refused.violations("warnings")).containsExactly("/lines/0/rate " + price);
        api.post(RENTALS, "{member: '%s', lines: [null, {}]}", member)
                .refused("/lines/0 required", "/lines/1/tool required", "/lines/1/quantity required");
        api.post(draft + "/book").refused("/total " + total);
        api.post(old + "/collect").expect(200);
    }

    @Test
    void everyCheckWorksAndPatternsAreLinear() {
        String allowed = given.member("");
        String other = given.member("");
        api.patch(MEMBERS + "/" + member, "{phone: '2'}").expect(200);
        String when = "resource: 'members', when: {field: 'code', equals: '" + member + "'}, ";
        String phone = rule(when + "field: 'phone', check: 'required'");
        String sponsor = rule(when + "field: 'sponsor', check: 'oneOf', value: ['" + allowed + "', '" + member + "']");
        String city = rule(when + "field: 'city', check: 'maxLength', value: 3");
        String name = rule(when + "field: 'name', check: 'pattern', value: '(a+)+b'");
        String route = MEMBERS + "/" + member + "?dryRun=true";

        await().untilAsserted(() -> api.patch(
                        route, "{name: '%s', city: 'Bonn', sponsor: '%s', phone: ''}", "a".repeat(200), other)
                .refused("/name " + name, "/city " + city, "/sponsor " + sponsor, "/phone " + phone));
        api.patch(route, "{name: 'aab', city: 'Ely', sponsor: '%s', phone: '1'}", allowed.toLowerCase())
                .expect(200);
    }

    @Test
    void aRuleIsItselfValidated() {
        String taken = rentalRule("field: 'guarantor', check: 'required'");
        Map.of(
                        "resource: 'employees', field: 'salary', check: 'required'", "/resource not_found",
                        "resource: 'rentals', field: 'lines.discont', check: 'required'", "/field unknown_field",
                        "resource: 'rentals', field: 'member', check: 'max', value: 1", "/check type",
                        "resource: 'rentals', field: 'member', check: 'biggest'", "/check format",
                        "resource: 'rentals', field: 'lines.discount', check: 'max', value: 'high'", "/value type",
                        "resource: 'rentals', field: 'startDate', check: 'min'", "/value required",
                        "resource: 'rentals', field: 'member', check: 'pattern', value: '(a'", "/value format",
                        "resource: 'rentals', field: 'number', check: 'pattern', value: '((a{999}){999}){999}'",
                                "/value format",
                        "resource: 'rentals', field: 'member', check: 'required', when: {field: 'status', equals: 'OPEN'}",
                                "/when/equals format")
                .forEach((rule, error) ->
                        api.post(RULES, "{code: 'bad', " + rule + "}").refused(error));
        api.post(RULES, api.get(RULES + "/" + taken).json()).refused("/code not_unique");
        api.put(RULES + "/" + taken, api.get(RULES + "/" + taken).json()).expect(200);
        api.as("rental-edit").delete(RULES + "/" + taken).expect(403);
    }

    @Test
    void aRuleOnTheKeyLeavesStoredRecordsEditable() {
        String old = given.rental(discounted("0"));
        rentalRule("field: 'number', check: 'pattern', value: 'X-.*'");
        soon(() -> api.post(RENTALS + "?dryRun=true", discounted("0").put("number", "Y-1")), 422);

        api.patch(old, "{reference: 'still editable'}").expect(200);
    }

    @Test
    void aRuleWhoseConditionNamesARemovedFieldAppliesToNoRecord() {
        String orphan = rentalRule("field: 'guarantor', check: 'required'");
        sql.run("update rental.rules set condition = '{\"field\": \"removed\", \"equals\": 1}' where code = '" + orphan
                + "'");
        String other = rentalRule("field: 'dueDate', check: 'required'");

        await().untilAsserted(() ->
                api.post(RENTALS + "?dryRun=true", discounted("0")).refused("/dueDate " + other));
    }

    private String rentalRule(String fields) {
        return rule("resource: 'rentals', when: {field: 'member', equals: '" + member + "'}, " + fields);
    }

    private String rule(String fields) {
        return api.as("rental-admin")
                .post(RULES, "{code: '" + key() + "', " + fields + "}")
                .expect(201)
                .at("/code");
    }

    private ObjectNode discounted(String discount) {
        return Json.object("{member: '%s', lines: [{tool: '%s', quantity: 1, discount: %s}]}", member, tool, discount);
    }

    private static Answer soon(Callable<Answer> request, int status) {
        return await().until(request, answer -> answer.status() == status);
    }
}
