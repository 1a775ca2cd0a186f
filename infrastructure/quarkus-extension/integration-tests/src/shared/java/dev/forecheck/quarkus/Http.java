package dev.forecheck.quarkus;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jboss.logmanager.ExtLogRecord;

/** Requests whose JSON is written with single quotes, and what came of them. */
public final class Http {
    private Http() {}

    public static RequestSpecification json(String body) {
        return given().contentType("application/json").body(body.replace('\'', '"'));
    }

    /** The errors of a 422, as lines like {@code /name not_unique} or {@code ?limit range}. */
    public static List<String> errors(Response answer) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(422);
        return answer.jsonPath().<Map<String, Object>>getList("errors").stream()
                .map(error -> error.getOrDefault("pointer", "?" + error.get("parameter")) + " " + error.get("code"))
                .toList();
    }

    public static Response ok(Response answer) {
        assertThat(answer.statusCode()).as(answer.asString()).isBetween(200, 204);
        return answer;
    }

    /** The SQL that Hibernate sends while the action runs. */
    public static List<String> statements(Runnable action) {
        return logged("org.hibernate.SQL", action);
    }

    /** What is logged in this category while the action runs. */
    public static List<String> logged(String category, Runnable action) {
        List<String> sent = new CopyOnWriteArrayList<>();
        java.util.logging.Logger log = java.util.logging.Logger.getLogger(category);
        java.util.logging.Handler handler = new java.util.logging.StreamHandler() {
            @Override
            public void publish(java.util.logging.LogRecord entry) {
                sent.add(ExtLogRecord.wrap(entry).getFormattedMessage());
            }
        };
        log.addHandler(handler);
        try {
            action.run();
        } finally {
            log.removeHandler(handler);
        }
        return sent;
    }
}
