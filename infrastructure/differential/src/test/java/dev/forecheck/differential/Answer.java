package dev.forecheck.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The library's side: what came back over HTTP, and what reached the method. */
record Answer(int status, String text, @Nullable Object value) {
    private static final ObjectMapper JSON = new ObjectMapper();

    record Fault(String pointer, String code, String detail) {}

    static Answer to(Route route, Locale locale, byte[] document) {
        Keeper.take();
        Response response = RestAssured.given()
                .contentType("application/json")
                .header("Accept-Language", locale.toLanguageTag())
                .body(document)
                .post(route.path());
        return new Answer(
                response.statusCode(), new String(response.asByteArray(), StandardCharsets.UTF_8), Keeper.take());
    }

    void assertAccepted(@Nullable Object expected) {
        assertThat(status).as("status of %s", text).isEqualTo(200);
        assertThat(new Object[] {value})
                .as("bound value")
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                // AssertJ would allow a tolerance that hides the difference between 1e-120 and 0.
                .withEqualsForType(Double::equals, Double.class)
                .withEqualsForType(Float::equals, Float.class)
                .withEqualsForType(BigDecimal::equals, BigDecimal.class)
                .withEqualsForType((a, b) -> a.equals(b) && a.toString().equals(b.toString()), JsonNode.class)
                .isEqualTo(new Object[] {expected});
    }

    void assertRefused(int expected) {
        assertThat(status).as("status of %s", text).isEqualTo(expected);
        assertThat(value).as("value that reached the method").isNull();
    }

    String problemType() throws IOException {
        return JSON.readTree(text).path("type").asText();
    }

    List<Fault> faults() throws IOException {
        List<Fault> faults = new ArrayList<>();
        for (JsonNode error : JSON.readTree(text).path("errors")) {
            faults.add(new Fault(
                    error.path("pointer").asText("(no pointer)"),
                    error.path("code").asText(),
                    error.path("detail").asText()));
        }
        return faults;
    }
}
