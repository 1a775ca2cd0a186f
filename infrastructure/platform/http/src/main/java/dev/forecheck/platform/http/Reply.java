package dev.forecheck.platform.http;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Holds a successful response in a form that can be stored, and replayed for a repeated {@code Idempotency-Key}. */
public record Reply(
        int status,
        String json,
        @Nullable String location,
        @Nullable String etag) {

    public static Reply ok(JsonNode body) {
        return new Reply(200, body.toString(), null, null);
    }

    public Response toResponse() {
        Response.ResponseBuilder response =
                Response.status(status).header(HttpHeaders.LOCATION, location).header(HttpHeaders.ETAG, etag);
        return json.isEmpty()
                ? response.build()
                : response.type(MediaType.APPLICATION_JSON_TYPE)
                        .entity(json.getBytes(StandardCharsets.UTF_8))
                        .build();
    }
}
