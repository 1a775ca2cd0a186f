package dev.forecheck.testing;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.RestAssured;
import io.restassured.http.Method;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** One caller of one running service, as a REST Assured specification. Safe to use from many threads. */
public record Api(String address, Map<String, String> headers) {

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

    /** Paths are sent as they are written. */
    public RequestSpecification given() {
        return RestAssured.given()
                .baseUri(address)
                .port(URI.create(address).getPort())
                .urlEncodingEnabled(false)
                .headers(headers);
    }

    public Answer get(String path) {
        return send("GET", path, "");
    }

    public Answer delete(String path) {
        return send("DELETE", path, "");
    }

    public Answer post(String path) {
        return send("POST", path, "");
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

    /** Stores a record with these further fields, and returns its key. */
    public String create(String route, ObjectNode record, String fields, Object... values) {
        String key = record.fieldNames().next();
        return post(route, record.setAll(Json.object("{" + fields + "}", values)))
                .expect(201)
                .json()
                .path(key)
                .asText();
    }

    /** @param body text, bytes, or a stream that goes in chunks */
    public Answer send(String method, String path, Object body) {
        RequestSpecification request = given();
        if (!body.equals("")) {
            request.contentType(headers.getOrDefault("Content-Type", "application/octet-stream"));
            if (body instanceof InputStream stream) {
                request.body(stream);
            } else {
                request.body(
                        body instanceof byte[] bytes ? bytes : body.toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        Response response = request.request(Method.valueOf(method), path);
        return new Answer(
                response.statusCode(), response.headers(), new String(response.asByteArray(), StandardCharsets.UTF_8));
    }

    private Answer sendJson(String method, String path, Object body, Object... values) {
        String json = (body instanceof String template ? Json.object(template, values) : body).toString();
        return with("Content-Type", method.equals("PATCH") ? "application/merge-patch+json" : "application/json")
                .send(method, path, json);
    }
}
