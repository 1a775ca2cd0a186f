package dev.forecheck.platform.tests.http;

import static dev.forecheck.platform.tests.Given.MEMBERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MalformedRequestTest extends PlatformTest {

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "null"})
    void aBodyIsRequired(String body) {
        post(body).statusCode(400).body("detail", containsString("body is required"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{", "{} {}", "code=A", "{\"code\": \"A\", \"code\": \"B\"}", "{\"deposit\": 1e99999999999}"})
    void whatIsNotJsonGetsA400(String body) {
        post(body).statusCode(400).body("status", equalTo(400));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "7", "\"text\""})
    void whatIsNoObjectHasTheWrongType(String body) {
        post(body).statusCode(422).body("errors[0].code", equalTo("type"));
    }

    @Test
    void limitsAreNamed() {
        byte[] large = ("{\"name\": \"" + "x".repeat(1 << 20) + "\"}").getBytes(StandardCharsets.UTF_8);

        post("[".repeat(33) + "]".repeat(33)).statusCode(400).body("detail", containsString("32"));
        assertThat(api.send("POST", MEMBERS, large).refused(413).at("/detail")).contains("1 MiB");
        api.send("POST", MEMBERS, new ByteArrayInputStream(large)).refused(413);
    }

    @Test
    void unstorableValuesAreErrorsOfTheirField() {
        String body =
                "{\"code\": \"A\\u0000B\", \"name\": \"\\ud800\", \"sponsor\": \"\\u0000\", \"deposit\": 1e999999999}";

        api.send("POST", MEMBERS, body).refused("/code format", "/name format", "/sponsor format", "/deposit range");
        api.get(MEMBERS + "?q=%00&city=%00").refused("?city format", "?q format");
        api.get(MEMBERS + "/%00").refused(404);
        api.delete(MEMBERS + "/%00").refused(404);
    }

    @Test
    void everyErrorIsAProblemWithARequestId() {
        for (Answer answer : List.of(
                api.get("/api/rental/unicorns"),
                api.get("/nowhere"),
                api.delete(MEMBERS),
                api.anonymous().get(MEMBERS))) {
            assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
            assertThat(answer.at("/requestId")).isNotEmpty().isEqualTo(answer.header("X-Request-Id"));
        }
        assertThat(api.with("X-Request-Id", "mine-1").get("/nowhere").at("/requestId"))
                .isEqualTo("mine-1");
    }

    private static ValidatableResponse post(String body) {
        return RestAssured.given()
                .auth()
                .oauth2("root-token")
                .contentType("application/json")
                .body(body)
                .post(MEMBERS)
                .then()
                .contentType("application/problem+json");
    }
}
