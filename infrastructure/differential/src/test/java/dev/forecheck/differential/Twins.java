package dev.forecheck.differential;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** In compatible mode, an endpoint under {@code @Validated} must answer exactly as its twin without it does. */
final class Twins {
    static final String SETTING = "quarkus.forecheck.compatible";

    private static final ObjectMapper JSON = new ObjectMapper();

    private Twins() {}

    static void assertAlike(Route route, Locale locale, byte[] document) throws IOException {
        Response plain = send(route.path() + "/plain", locale, document);
        Object plainValue = Keeper.take();
        Response adopted = send(route.path() + "/adopted", locale, document);
        Object adoptedValue = Keeper.take();

        assertAlike(plain, adopted);
        if (plain.statusCode() == 200) {
            new Answer(200, "", adoptedValue).assertAccepted(plainValue);
        }
    }

    static void assertAlike(Response plain, Response adopted) throws IOException {
        assertThat(describe(adopted, "adopted")).isEqualTo(describe(plain, "plain"));
    }

    private static Response send(String path, Locale locale, byte[] document) {
        return given().contentType("application/json")
                .header("Accept-Language", locale.toLanguageTag())
                .body(document)
                .post(path);
    }

    /** Violations come in no fixed order and begin with the method's name. A 500 has an id and a stack trace of its own. */
    private static List<String> describe(Response answer, String method) throws IOException {
        List<String> lines = new ArrayList<>();
        String text = answer.statusCode() == 500 ? "" : answer.asString().replace("\"" + method + ".", "\"");
        if (text.contains("\"violations\"")) {
            ObjectNode report = (ObjectNode) JSON.readTree(text);
            report.remove("violations").forEach(violation -> lines.add(violation.toString()));
            Collections.sort(lines);
            text = report.toString();
        }
        lines.add(answer.statusCode() + " " + answer.contentType() + " " + answer.header("validation-exception") + " "
                + text);
        return lines;
    }
}
