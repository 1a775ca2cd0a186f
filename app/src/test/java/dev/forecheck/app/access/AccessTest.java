package dev.forecheck.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccessTest extends ServiceTest {
    private static final List<String> KEYS =
            List.of("sales-view", "sales-edit", "sales-admin", "hr-view", "hr-edit", "hr-admin", "blind");

    @Test
    void everyDescribedRouteFollowsThePolicy() {
        JsonNode paths =
                api.anonymous().get("/q/openapi?format=json").expect(200).json().get("paths");
        int walked = 0;
        for (Map.Entry<String, JsonNode> path : paths.properties()) {
            for (String method : List.of("get", "post", "put", "patch", "delete")) {
                if (path.getValue().has(method)) {
                    walk(method.toUpperCase(Locale.ROOT), path.getKey().replaceAll("\\{\\w+}", "absent"));
                    walked++;
                }
            }
        }
        assertThat(walked).isGreaterThan(60);
    }

    @Test
    void onlyHealthAndOpenApiAreOpen() {
        assertThat(api.anonymous().get("/q/health/ready").expect(200).text()).contains("sales database", "hr database");
        api.anonymous().get("/q/swagger-ui/").expect(200);
        api.anonymous().get("/q/metrics").expect(401);
        api.as("sales-admin").get("/q/metrics").expect(403);
        for (String odd : List.of(
                "/api/%68r/employees",
                "/api/sales/../hr/employees", "/api/hr;x=1/employees", "/api;x/hr/employees", "//api//hr/employees")) {
            assertThat(api.as("sales-admin").get(odd).status()).as(odd).isIn(403, 404);
        }
    }

    @Test
    void metricsCoverRequestsPoolsLookupsAndViolations() {
        api.post(Given.ORDERS, Given.orderOf("nobody", "nothing", 1)).expect(422);

        assertThat(api.with("Accept", "text/plain")
                        .get("/q/metrics")
                        .expect(200)
                        .text())
                .contains(
                        "http_server_requests_seconds_count",
                        "pool_name=\"sales\"",
                        "pool_name=\"hr\"",
                        "forecheck_lookup_seconds_count{lookup=\"ProductsBySku\"",
                        "forecheck_lookup_keys_sum{lookup=\"ProductsBySku\"",
                        "forecheck_violations_total{code=\"not_found\"");
    }

    @Test
    void salesLearnsOnlyWhetherARepIsValid() {
        String gone = given.employee("lastName: 'Secretson', endDate: '2021-03-04'");
        String route = Given.CUSTOMERS + "/" + given.customer("");

        Answer inactive =
                api.as("sales-admin").patch(route, "{salesRep: '%s'}", gone).refused("/salesRep inactive");
        Answer unknown =
                api.as("sales-admin").patch(route, "{salesRep: '%sX'}", gone).refused("/salesRep not_found");

        assertThat(inactive.text() + unknown.text()).doesNotContain("Secretson", "2021-03", "suggestions");
    }

    private void walk(String method, String path) {
        assertThat(status(api.anonymous(), method, path))
                .as("%s %s", method, path)
                .isEqualTo(401);
        assertThat(status(api.withToken("wrong"), method, path))
                .as("%s %s", method, path)
                .isEqualTo(401);
        String context = path.split("/")[2];
        for (String key : KEYS) {
            boolean allowed = path.equals("/api/me")
                    || (context.equals("keys") && key.endsWith("-admin"))
                    || key.equals(context + "-admin")
                    || (key.equals(context + "-edit")
                            && (method.equals("GET") || !path.matches(".*/(rules.*|undo|merge|erase)")))
                    || (key.equals(context + "-view") && method.equals("GET"));
            int status = status(api.as(key), method, path);
            assertThat(status)
                    .as("%s %s as %s", method, path, key)
                    .isIn(allowed ? List.of(200, 400, 404, 422) : List.of(403));
        }
    }

    private static int status(Api caller, String method, String path) {
        return caller.send(method, path, "").status();
    }
}
