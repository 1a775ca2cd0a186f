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

/**
 * Sends HTTP requests to a running service through REST Assured, with a fixed set of headers that identify the caller.
 * An instance can be used from many threads at once.
 */
public record Api(String address, Map<String, String> headers) {

    /**
     * Returns a client for the {@code @QuarkusTest} application that uses the API key {@code root}, to which the test
     * configuration should give every role.
     */
    public static Api root() {
        return new Api("http://127.0.0.1:" + RestAssured.port, Map.of()).as("root");
    }

    /** Returns a client that uses the configured API key of this name, whose token must be {@code <name>-token}. */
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

    /**
     * Returns a REST Assured request with this client's address and headers. URL encoding is turned off, so paths are
     * sent exactly as the test writes them.
     */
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

    /**
     * Sends a POST request with a JSON body, which is either a JSON node or a template for {@link Json#object} that is
     * filled with the values.
     */
    public Answer post(String path, Object body, Object... values) {
        return sendJson("POST", path, body, values);
    }

    public Answer put(String path, Object body, Object... values) {
        return sendJson("PUT", path, body, values);
    }

    public Answer patch(String path, Object body, Object... values) {
        return sendJson("PATCH", path, body, values);
    }

    /**
     * Adds further fields to a record, creates it with a POST request, and returns its key. The key is read from the
     * response, under the name of the record's first field.
     *
     * @param fields the members to add, as a template for {@link Json#object} without the enclosing braces
     */
    public String create(String route, ObjectNode record, String fields, Object... values) {
        String key = record.fieldNames().next();
        return post(route, record.setAll(Json.object("{" + fields + "}", values)))
                .expect(201)
                .json()
                .path(key)
                .asText();
    }

    /**
     * Sends a request with any method and a raw body.
     *
     * @param body a string, a byte array, or an input stream that is sent in chunks; an empty string sends no body
     */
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
