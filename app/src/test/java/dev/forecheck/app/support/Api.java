package dev.forecheck.app.support;

import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** One caller of one running service, over real HTTP. Safe to use from many threads. */
public record Api(String address, Map<String, String> headers) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** A caller of the {@code @QuarkusTest} application who has every role. */
    public static Api root() {
        return new Api("http://127.0.0.1:" + RestAssured.port, Map.of()).as("root");
    }

    /** The configured key of this name, whose token is {@code <name>-token}. */
    public Api as(String name) {
        return withToken(name + "-token");
    }

    public Api withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Api anonymous() {
        return new Api(address, Map.of());
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(address, more);
    }

    public Answer get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer post(String path) {
        return send("POST", path, HttpRequest.BodyPublishers.noBody());
    }

    /** The body is a {@link Json#object} template, or a node. */
    public Answer post(String path, Object body, Object... values) {
        return sendJson("POST", path, body, values);
    }

    public Answer put(String path, Object body, Object... values) {
        return sendJson("PUT", path, body, values);
    }

    public Answer patch(String path, Object body, Object... values) {
        return sendJson("PATCH", path, body, values);
    }

    public Answer send(String method, String path, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .method(method, body)
                .timeout(Duration.ofMinutes(2));
        headers.forEach(request::header);
        try {
            HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private Answer sendJson(String method, String path, Object body, Object... values) {
        String json = (body instanceof String template ? Json.object(template, values) : body).toString();
        return with("Content-Type", method.equals("PATCH") ? "application/merge-patch+json" : "application/json")
                .send(method, path, HttpRequest.BodyPublishers.ofString(json));
    }
}
