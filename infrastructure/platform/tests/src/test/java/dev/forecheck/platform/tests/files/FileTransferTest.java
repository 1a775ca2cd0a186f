package dev.forecheck.platform.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;

/** The base of the tests of imports and exports. A target is a resource and a query, like {@code tools?dryRun=true}. */
@Tag("slow")
public abstract class FileTransferTest extends PlatformTest {
    /** This key stands for each {@code ~} in a file or a route, and keeps one test's records apart from another's. */
    final String own = key();

    /** Returns the report's errors, each written like {@code file:3 Pate sponsor not_found}. */
    static List<String> errors(Answer report) {
        return findings(report, "errors");
    }

    static List<String> findings(Answer report, String kind) {
        return report.json()
                .path(kind)
                .valueStream()
                .map(found -> "%s:%s %s %s %s"
                        .formatted(
                                found.path("part").asText(),
                                found.path("row").asText(),
                                found.path("column").asText("-"),
                                found.path("field").asText("-"),
                                found.path("code").asText()))
                .toList();
    }

    /** Returns the report's counts, written like {@code created 2, rejected 1}. */
    static String counts(Answer report) {
        JsonNode json = report.json();
        return Stream.of("created", "updated", "unchanged", "rejected")
                .filter(name -> json.path(name).asInt() > 0)
                .map(name -> name + " " + json.get(name))
                .collect(Collectors.joining(", "));
    }

    /** Returns a file of so many members. */
    String members(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> own + i + ",Shop,Ulm\n")
                .collect(Collectors.joining("", "code,name,city\n", ""));
    }

    String file(String template) {
        return template.replace("~", own);
    }

    Answer send(String target, String template) {
        return send(api, target, template);
    }

    Answer send(Api caller, String target, String template) {
        return caller.send(
                "POST", "/api/rental/imports/" + file(target), file(template).getBytes(UTF_8));
    }

    Answer send(String target, byte[] file) {
        return api.send("POST", "/api/rental/imports/" + target, file);
    }

    /** Sends a form, whose parts are given as names and contents in turn. */
    Answer sendParts(Api caller, String target, String... parts) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 2) {
            body.append("--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"Bücher.csv\"\r\n\r\n%s\r\n"
                    .formatted(parts[i], parts[i + 1]));
        }
        return send(caller.with("Content-Type", "multipart/form-data; boundary=cut"), target, body + "--cut--\r\n");
    }

    byte[] export(String target) {
        return api.given()
                .get("/api/rental/exports/" + file(target))
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    Answer get(String route) {
        return api.get("/api/rental/" + file(route));
    }

    int stored(String table) {
        return Integer.parseInt(
                sql.run("select count(*) from rental." + table + " where folded_key like lower('" + own + "%')"));
    }

    void masterData() {
        send("members", "code,name\n~C,Shop ~\n").expect(200);
        send("tools", "tag,name,rate\n~P,Saw ~,10\n").expect(200);
    }
}
