package dev.forecheck.app.surroundings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What clients and proxies do by the RFCs. */
@QuarkusTest
class HttpHabitsTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUT    | /api/sales/customers          | GET, HEAD, POST
            POST   | /api/sales/customers/A        | DELETE, GET, HEAD, PATCH, PUT
            DELETE | /api/sales/countries/DE       | GET, HEAD
            GET    | /api/sales/orders/A/ship      | POST
            GET    | /api/sales/customers/A/block  | POST
            GET    | /api/hr/imports/jobs          | POST
            DELETE | /api/hr/exports/jobs          | GET, HEAD
            POST   | /api/hr/audit                 | GET, HEAD
            PUT    | /api/keys/ann                 | DELETE
            """)
    void aWrongMethodIsToldTheRightOnes(String method, String path, String allowed) {
        Answer answer = api.send(method, path, "").refused(405);

        assertThat(answer.header("Allow")).isEqualTo(allowed);
        assertThat(answer.at("/requestId")).isNotEmpty();
    }

    @Test
    void onlyAPathThatExistsHasMethods() {
        api.get("/api/sales/orders/A/lines").refused(404);
        api.delete("/api/sales/nothing").refused(404);
        assertThat(api.send("OPTIONS", "/api/sales/customers/A", "").expect(200).header("Allow"))
                .isEqualTo("DELETE, GET, HEAD, PATCH, PUT");
    }

    @Test
    void conditionsHoldHoweverAProxyHasMarkedTheTag() {
        String route = Given.PRODUCTS + "/" + given.product("");
        Answer stored = api.get(route);
        String tag = stored.header("ETag");

        api.with("If-None-Match", "*").put(route, stored.json()).refused(412);
        api.with("If-None-Match", "W/" + tag).delete(route).refused(412);
        api.with("If-None-Match", "*")
                .post(Given.CUSTOMERS + "/" + given.customer("") + "/block")
                .refused(412);
        api.with("If-Match", "\"other\", W/" + tag).put(route, stored.json()).expect(200);
        api.with("If-Match", tag.replaceFirst("\"$", "-gzip\""))
                .with("If-None-Match", "\"other\"")
                .delete(route)
                .expect(204);
    }

    @Test
    void aPatchWithAKeyIsAppliedOnce() {
        String route = Given.PRODUCTS + "/" + given.product("");
        Api retrying = api.with("Idempotency-Key", key())
                .with("If-Match", api.get(route).header("ETag"));
        String first = retrying.patch(route, "{name: 'First'}").expect(200).text();
        api.patch(route, "{name: 'Second'}").expect(200);

        assertThat(retrying.patch(route, "{name: 'First'}").expect(200).text()).isEqualTo(first);
        assertThat(retrying.patch(route, "{name: 'Third'}")
                        .refused("?Idempotency-Key not_unique")
                        .header("Idempotent-Replayed"))
                .isNull();
        assertThat(api.get(route).at("/name")).isEqualTo("Second");
    }

    @Test
    void headDescribesAnExport() {
        assertThat(api.send("HEAD", "/api/hr/exports/jobs?format=xlsx", "")
                        .expect(200)
                        .header("Content-Disposition"))
                .contains("jobs.xlsx");
        api.send("HEAD", "/api/hr/exports/nothing", "").expect(404);
    }

    @Test
    void aHeadThatIsTooLargeNamesTheLimit() {
        assertThat(api.get(Given.ORDERS + "?q=" + "x".repeat(17_000))
                        .refused(414)
                        .at("/detail"))
                .contains("16 KiB");
        assertThat(api.with("Cookie", "a=" + "x".repeat(100_000))
                        .get(Given.ORDERS)
                        .refused(431)
                        .at("/detail"))
                .contains("20 KiB");
    }
}
