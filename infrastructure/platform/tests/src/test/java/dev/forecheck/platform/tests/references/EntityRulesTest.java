package dev.forecheck.platform.tests.references;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** These tests cover rules that name a resource with {@code entity =}, for which the platform supplies the lookups. */
@QuarkusTest
class EntityRulesTest extends PlatformTest {
    private String member;
    private String tool;

    @BeforeEach
    void prepare() {
        member = given.member("");
        tool = given.tool("");
    }

    @Test
    void aKeyIsFoundAndTakenInAnySpelling() {
        given.member("code: 'ALFKI'");

        Answer rental = api.get(given.rental(Given.rentalOf("alfki", tool.toLowerCase(), 1)));

        assertThat(rental.at("/member")).isEqualTo("ALFKI");
        assertThat(rental.at("/lines/0/tool")).isEqualTo(tool);
        api.post(MEMBERS, "{code: 'alfki', name: 'Second'}").refused("/code not_unique");
    }

    @Test
    void theKeyOfARecordWithLinesIsTakenInAnySpelling() {
        String number = key();
        given.rental(rental().put("number", number));

        api.post(RENTALS, rental().put("number", number.toLowerCase())).refused("/number not_unique");
    }

    @Test
    void aFoldedEmailIsTakenInAnySpelling() {
        String name = key();
        given.member("email: '%s@Example.com'", name);

        api.post(MEMBERS, "{code: '%s', name: 'B', email: '%s@example.COM'}", key(), name.toLowerCase())
                .refused("/email not_unique");
    }

    @Test
    void aScopedFieldIsTakenInAnySpellingButOnlyInItsScope() {
        String first = given.rental(rental().put("reference", "Job-1"));

        api.post(RENTALS, rental().put("member", member.toLowerCase()).put("reference", "JOB-1"))
                .refused("/reference not_unique");
        String other = given.rental(rental().put("member", given.member("")).put("reference", "Job-1"));
        api.patch(other, "{member: '%s'}", member).refused("/reference not_unique");
        api.patch(first, "{reference: 'job-1'}").expect(200);
    }

    @Test
    void aColumnThatIsNotFoldedComparesAsTheDatabaseDoes() {
        String card = key();
        String owner = MEMBERS + "/" + given.member("card: '%s'", card);
        String other = MEMBERS + "/" + member;

        api.post(MEMBERS, "{code: '%s', name: 'B', card: '%s'}", key(), card).refused("/card not_unique");
        api.patch(other, "{card: '%s'}", card).refused("/card not_unique");
        api.patch(other, "{card: '%s'}", card.toLowerCase()).expect(200);
        api.put(owner, "{name: 'Renamed', card: '%s'}", card).expect(200);
    }

    @Test
    void aTypoGetsTheStoredSpellingAsItsSuggestion() {
        Answer refused = api.post(RENTALS, Given.rentalOf(member.toLowerCase() + "x", tool.toLowerCase() + "x", 1))
                .refused("/member not_found", "/lines/0/tool not_found");

        assertThat(refused.at("/errors/0/suggestions/0")).isEqualTo(member);
        assertThat(refused.at("/errors/1/suggestions/0")).isEqualTo(tool);
    }

    @Test
    void aListIsFilteredByAnySpelling() {
        String number = api.post(RENTALS, rental()).expect(201).at("/number");

        assertThat(api.get(RENTALS + "?member=" + member.toLowerCase()).items("number"))
                .containsExactly(number);
        assertThat(api.get(RENTALS + "?member=" + key()).items("number")).isEmpty();
    }

    @Test
    void twoHundredLinesCostTheStatementsOfOneAndAValidatorAddsNone() {
        String stem = key();
        ObjectNode large = Json.object("{member: '%s'}", member);
        StringBuilder tools = new StringBuilder("tag,name,rate\n");
        for (int i = 0; i < 200; i++) {
            tools.append(stem + i + ",Saw,1\n");
            large.withArray("lines")
                    .addObject()
                    .put("tool", stem.toLowerCase() + i)
                    .put("quantity", 1);
        }
        api.send("POST", "/api/rental/imports/tools", tools).expect(200);

        // One statement loads the member and one the tools, for both @Exists and DepositRule.
        assertThat(statements("?dryRun=true", large, 200))
                .isEqualTo(statements("?dryRun=true", rental(), 200))
                .isEqualTo(2);
        // Storing adds one statement for the generated key and one for the insert.
        assertThat(statements("", large, 201))
                .isEqualTo(statements("", rental(), 201))
                .isEqualTo(4);
    }

    @Test
    void aValidatorFindsTheEntityInAnySpelling() {
        String limited = given.member("deposit: 15").toLowerCase();

        api.post(RENTALS, Given.rentalOf(limited, tool.toLowerCase(), 2)).refused("/lines range");
        api.post(RENTALS, Given.rentalOf(limited, tool.toLowerCase(), 1)).expect(201);
    }

    @Test
    void anEndpointReplacesTheRecordOfAnySpelling() {
        String route = MEMBERS + "/" + member.toLowerCase();
        String tag = api.get(route).header("ETag");

        api.post(MEMBERS + "/" + key() + "/ban").refused(404);
        api.with("If-Match", "\"old\"").post(route + "/ban").refused(412);
        assertThat(api.get(route).at("/banned")).isEqualTo("false");
        Answer banned = api.with("If-Match", tag).post(route + "/ban").expect(200);
        assertThat(List.of(banned.at("/code"), banned.at("/banned"))).containsExactly(member, "true");
    }

    @Test
    void aReferenceByEmailKeepsTheAddressAsItsValue() {
        String email = key() + "@example.com";
        String owner = given.member("email: '%s'", email);

        String route = given.rental(rental().put("member", owner).put("receiptTo", email));

        assertThat(api.get(route).at("/receiptTo")).isEqualTo(email);
        assertThat(api.post(RENTALS, rental().put("receiptTo", email.toLowerCase()))
                        .expect(201)
                        .at("/receiptTo"))
                .isEqualToIgnoringCase(email);
        api.post(RENTALS, rental().put("receiptTo", owner)).refused("/receiptTo not_found");
    }

    @Test
    void anUpdateStoresTheNewSpellingOfAReferenceByEmail() {
        String email = key() + "@example.com";
        given.member("email: '%s'", email);
        String route = given.rental(rental().put("receiptTo", email));

        api.patch(route, "{receiptTo: '%s'}", email.toUpperCase()).expect(200);

        assertThat(api.get(route).at("/receiptTo")).isEqualTo(email.toUpperCase());
    }

    @Test
    void openApiOffersARouteOnlyForAReferenceThatHoldsAKey() {
        Answer document = api.get("/q/openapi?format=json").expect(200);
        String fields = "/components/schemas/Rental/properties/";

        assertThat(document.at(fields + "member/x-exists/route")).isEqualTo(MEMBERS);
        assertThat(document.json().at(fields + "receiptTo").fieldNames())
                .toIterable()
                .contains("type")
                .doesNotContain("x-exists");
    }

    @Test
    void aStoredRuleThatNamesAReferenceMatchesAnySpelling() {
        String code = key();
        String rule =
                "{code: '%s', resource: 'rentals', field: 'lines.tool', check: 'oneOf', value: ['%s'], when: {field: 'member', equals: '%s'}}";
        api.post("/api/rental/rules?dryRun=true", rule, code, key(), key())
                .warned("/value not_found", "/when/equals not_found");
        api.post("/api/rental/rules", rule, code, tool.toLowerCase(), member.toLowerCase())
                .warned();
        ObjectNode forbidden = Given.rentalOf(member.toLowerCase(), given.tool(""), 1);

        await().untilAsserted(
                        () -> api.post(RENTALS + "?dryRun=true", forbidden).refused("/lines/0/tool " + code));
        api.post(RENTALS, rental()).expect(201);
    }

    private ObjectNode rental() {
        return Given.rentalOf(member, tool, 1);
    }

    private long statements(String query, ObjectNode rental, int status) {
        return sql.statementsOf(() -> api.post(RENTALS + query, rental).expect(status));
    }
}
