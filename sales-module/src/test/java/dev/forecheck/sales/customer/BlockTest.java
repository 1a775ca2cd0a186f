package dev.forecheck.sales.customer;

import static dev.forecheck.sales.Given.CUSTOMERS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.sales.Given;
import dev.forecheck.sales.SalesTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BlockTest extends SalesTest {
    private String code;
    private String route;

    @BeforeEach
    void prepare() {
        code = given.customer("");
        route = CUSTOMERS + "/" + code.toLowerCase();
    }

    @Test
    void theReasonShowsWhileTheCustomerIsBlocked() {
        Answer blocked = api.as("sales-edit")
                .post(route + "/block", "{reason: ' Unpaid '}")
                .expect(200);

        assertThat(blocked.text())
                .isEqualTo(api.get(route).text())
                .contains("\"blocked\":true,\"blockedReason\":\"Unpaid\"");
        api.post(Given.ORDERS, Given.orderOf(code, given.product(""), 1)).refused("/customer blocked");
        assertThat(api.put(route, "{name: 'B', country: 'DE', blocked: true}").at("/blockedReason"))
                .isEqualTo("Unpaid");
        assertThat(api.post(route + "/unblock").expect(200).at("/blockedReason"))
                .isNull();
        assertThat(api.get("/api/sales/audit?key=" + code).items("user"))
                .containsExactly("root", "root", "sales-edit", "root");
    }

    @Test
    void theBodyIsOptionalAndJsonWhateverItIsCalled() {
        assertThat(api.post(route + "/block").expect(200).at("/blocked")).isEqualTo("true");
        api.given()
                .contentType("application/json")
                .post(route + "/block")
                .then()
                .statusCode(200);
        api.given()
                .contentType("application/x-www-form-urlencoded")
                .body("{\"reason\": \"Late\"}")
                .post(route + "/block")
                .then()
                .body("blockedReason", org.hamcrest.Matchers.equalTo("Late"));
        assertThat(api.patch(route, "{blocked: false}").expect(200).at("/blockedReason"))
                .isNull();
        api.patch(route, "{blockedReason: 'In vain'}").refused("/blocked required");
    }

    @Test
    void aRefusedOrTriedBlockChangesNothing() {
        api.post(route + "/block", "{reason: '%s', why: 1}", "x".repeat(251))
                .refused("/reason length", "/why unknown_field");
        api.post(route + "/block?dryRun=true").expect(200);
        api.post(route + "/block?dryrun=true").refused("?dryrun unknown_field");
        api.with("If-Match", "\"old\"").post(route + "/block").refused(412);
        api.as("sales-view").post(route + "/block").refused(403);
        api.post(CUSTOMERS + "/nobody/block").refused(404);

        assertThat(api.get(route).at("/blocked")).isEqualTo("false");
    }

    @Test
    void aBlockTakesFiveStatements() {
        assertThat(sql.statementsOf(
                        () -> api.post(route + "/block", "{reason: 'Late'}").expect(200)))
                .isEqualTo(5);
        assertThat(api.get(route).at("/blockedReason")).isEqualTo("Late");
    }
}
