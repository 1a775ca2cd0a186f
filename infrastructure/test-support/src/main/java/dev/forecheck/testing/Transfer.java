package dev.forecheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends imports and fetches exports as one caller. A target is a context, a resource and a query, like {@code hr/jobs?dryRun=true}. */
public record Transfer(Api api) {

    /** Returns the report's errors or warnings, each written like {@code file:3 Land country not_found}. */
    public static List<String> findings(Answer report, String member) {
        return report.json()
                .path(member)
                .valueStream()
                .map(found ->
                        (found.path("part").asText() + ":" + found.path("row").asText() + " "
                                + found.path("column").asText("-") + " "
                                + found.path("field").asText("-") + " "
                                + found.path("code").asText()))
                .toList();
    }

    public static List<String> errors(Answer report) {
        return findings(report, "errors");
    }

    public static String query(Stream<String> options) {
        return options.map(option -> option.split("=", 2))
                .map(pair -> pair[0] + "=" + URLEncoder.encode(pair[1], UTF_8))
                .collect(Collectors.joining("&"));
    }

    /** Returns the report's counts, written like {@code created 2, rejected 1}. */
    public static String counts(Answer report) {
        JsonNode json = report.json();
        return Stream.of("created", "updated", "unchanged", "rejected")
                .filter(name -> json.path(name).asInt() > 0)
                .map(name -> name + " " + json.get(name))
                .collect(Collectors.joining(", "));
    }

    public Transfer with(String header, String value) {
        return new Transfer(api.with(header, value));
    }

    public Answer send(String target, String file) {
        return send(target, file.getBytes(UTF_8));
    }

    public Answer send(String target, byte[] file) {
        return api.send("POST", route("imports", target), file);
    }

    /** Sends a form, whose parts are given as names and contents in turn. */
    public Answer sendParts(String target, String... parts) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 2) {
            body.append("--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"Bücher.csv\"\r\n\r\n%s\r\n"
                    .formatted(parts[i], parts[i + 1]));
        }
        return with("Content-Type", "multipart/form-data; boundary=cut").send(target, body + "--cut--\r\n");
    }

    /** Sends the file and leaves the events to be read. Closing the socket is a disconnect. */
    public Socket begin(String target, String file, long announcedBytes) throws IOException {
        URI address = URI.create(api.address());
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout(120_000);
        socket.getOutputStream()
                .write(("POST " + route("imports", target)
                                + " HTTP/1.1\r\nHost: localhost\r\nAccept: text/event-stream\r\nAuthorization: "
                                + api.headers().get("Authorization") + "\r\nContent-Length: " + announcedBytes
                                + "\r\n\r\n" + file)
                        .getBytes(UTF_8));
        return socket;
    }

    public static void readUntil(Socket socket, String text) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        assertThat(lines.lines().anyMatch(line -> line.contains(text)))
                .as("a line with %s", text)
                .isTrue();
    }

    public byte[] export(String target) {
        return api.given()
                .get(route("exports", target))
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    private static String route(String kind, String target) {
        return "/api/" + target.replaceFirst("/", "/" + kind + "/");
    }
}
