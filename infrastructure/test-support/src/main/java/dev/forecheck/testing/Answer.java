package dev.forecheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the status, headers and body of an HTTP response, and offers assertions on them. */
public record Answer(int status, io.restassured.http.Headers headers, String text) {

    public JsonNode json() {
        return Json.parse(text);
    }

    /**
     * Returns the text at a JSON Pointer in the body, or null for a JSON null. The test fails if the member is missing.
     */
    public @Nullable String at(String pointer) {
        JsonNode value = json().at(pointer);
        assertThat(value.isMissingNode())
                .as("%s is missing in %s", pointer, text)
                .isFalse();
        return value.isNull() ? null : value.asText();
    }

    public String header(String name) {
        return headers.getValue(name);
    }

    /** Asserts that the response has this status, and shows the body if it does not. */
    public Answer expect(int expected) {
        assertThat(status).as(text).isEqualTo(expected);
        return this;
    }

    /**
     * Asserts that the response is a 422 problem with exactly these errors, in this order. Each is written as a
     * location and a code, such as {@code /email not_unique} for a field or {@code ?sort format} for a query parameter.
     */
    public Answer refused(String... errors) {
        return refused(422, errors);
    }

    /**
     * Asserts that the response is a problem with this status and exactly these errors, as {@link #refused(String...)}
     * does.
     */
    public Answer refused(int expected, String... errors) {
        expect(expected);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(violations("errors")).as(text).containsExactly(errors);
        return this;
    }

    /**
     * Asserts that the response has the status 200 or 201 and exactly these warnings, each written as a location and a
     * code such as {@code /email implausible}.
     */
    public Answer warned(String... warnings) {
        assertThat(status).as(text).isBetween(200, 201);
        assertThat(violations("warnings")).as(text).containsExactly(warnings);
        return this;
    }

    /**
     * Returns the body's {@code errors} or {@code warnings}, each as a location and a code such as
     * {@code /email not_unique}.
     */
    public List<String> violations(String member) {
        return json().path(member)
                .valueStream()
                .map(v -> (v.has("parameter")
                                ? "?" + v.get("parameter").asText()
                                : v.path("pointer").asText()) + " "
                        + v.get("code").asText())
                .toList();
    }

    /** Asserts that a list response has the status 200, and returns the given field of each of its {@code items}. */
    public List<String> items(String field) {
        return expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(item -> item.get(field).asText())
                .toList();
    }
}
