package dev.forecheck.platform.tests.references;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A rental's guarantor is an {@code @Exists} with a {@code where}, which only members who are not banned meet. */
@QuarkusTest
class ConditionalReferenceTest extends PlatformTest {
    private String guarantor;
    private String banned;
    private ObjectNode rental;

    @BeforeEach
    void prepare() {
        guarantor = given.member("");
        banned = given.member("banned: true");
        rental = Given.rentalOf(given.member(""), given.tool(""), 1);
    }

    @Test
    void aRouteStoresTheRecordsSpelling() {
        api.post(RENTALS, rental.put("guarantor", banned)).refused("/guarantor not_found");
        String route = given.rental(rental.put("guarantor", guarantor.toLowerCase()));

        assertThat(api.get(route).at("/guarantor")).isEqualTo(guarantor);
        assertThat(api.get(RENTALS + "?guarantor=" + guarantor.toLowerCase()).items("guarantor"))
                .containsExactly(guarantor);
    }

    @Test
    void anUpdateStoresTheRecordsSpellingAndMayKeepOneThatNoLongerQualifies() {
        String route = given.rental(rental);

        assertThat(api.patch(route, "{guarantor: '%s'}", guarantor.toLowerCase())
                        .expect(200)
                        .at("/guarantor"))
                .isEqualTo(guarantor);
        api.post(MEMBERS + "/" + guarantor + "/ban").expect(200);
        assertThat(api.patch(route, "{reference: 'Later'}").expect(200).at("/guarantor"))
                .isEqualTo(guarantor);
    }

    @Test
    void anImportStoresTheRecordsSpelling() {
        String number = key();
        String file = "number,member,tool,quantity,guarantor\n%s,%s,%s,1,"
                .formatted(
                        number,
                        rental.get("member").asText(),
                        rental.at("/lines/0/tool").asText());

        api.send("POST", "/api/rental/imports/rentals", file + banned).refused("/guarantor not_found");
        api.send("POST", "/api/rental/imports/rentals", file + guarantor.toLowerCase())
                .expect(200);

        assertThat(api.get(RENTALS + "/" + number).at("/guarantor")).isEqualTo(guarantor);
    }

    @Test
    void panacheStoresTheRecordsSpelling() {
        String probe = "/api/rental/probes/of/rentals/unchecked";

        api.post(probe, rental.put("guarantor", banned)).refused("/guarantor not_found");
        Answer persisted = api.post(probe, rental.put("guarantor", guarantor.toLowerCase()))
                .expect(200);

        assertThat(persisted.at("/guarantor")).isEqualTo(guarantor);
        assertThat(api.get(RENTALS + "/" + persisted.at("/number")).at("/guarantor"))
                .isEqualTo(guarantor);
    }

    @Test
    void aStoredRuleMayNameIt() {
        String code = key();
        api.post(
                        "/api/rental/rules",
                        "{code: '%s', resource: 'rentals', field: 'dueDate', check: 'required', when: {field: 'guarantor', equals: '%s'}}",
                        code,
                        guarantor)
                .warned();
        rental.put("guarantor", guarantor.toLowerCase());

        await().untilAsserted(() -> api.post(RENTALS + "?dryRun=true", rental).refused("/dueDate " + code));
    }
}
