package dev.forecheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An HTTP answer with its JSON body. */
public record Answer(int status, io.restassured.http.Headers headers, String text) {

    public JsonNode json() {
        return Json.parse(text);
    }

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

    public Answer expect(int expected) {
        assertThat(status).as(text).isEqualTo(expected);
        return this;
    }

    /** Expects a 422 with exactly these errors, written like {@code /email not_unique} or {@code ?sort format}. */
    public Answer refused(String... errors) {
        return refused(422, errors);
    }

    public Answer refused(int expected, String... errors) {
        expect(expected);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(violations("errors")).as(text).containsExactly(errors);
        return this;
    }

    /** Expects a success with exactly these warnings. */
    public Answer warned(String... warnings) {
        assertThat(status).as(text).isBetween(200, 201);
        assertThat(violations("warnings")).as(text).containsExactly(warnings);
        return this;
    }

    public List<String> violations(String member) {
        return json().path(member)
                .valueStream()
                .map(v -> (v.has("parameter")
                                ? "?" + v.get("parameter").asText()
                                : v.path("pointer").asText()) + " "
                        + v.get("code").asText())
                .toList();
    }

    /** One field of each item of a list. */
    public List<String> items(String field) {
        return expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(item -> item.get(field).asText())
                .toList();
    }
}
