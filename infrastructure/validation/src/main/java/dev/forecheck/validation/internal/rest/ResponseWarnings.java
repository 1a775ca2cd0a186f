package dev.forecheck.validation.internal.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.JsonSyntax;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ServerMessageBodyWriter;
import org.jspecify.annotations.Nullable;

/** Adds the member {@code warnings} to a response whose body is a JSON object. */
public final class ResponseWarnings {
    private ResponseWarnings() {}

    /**
     * Adds the warnings to the response's body. Quarkus' own writer serialises the body first, so that JSON views and
     * secure fields hide the same properties as without a warning.
     */
    public static void add(
            List<Violation> warnings, ContainerResponseContext response, ResteasyReactiveRequestContext http) {
        MediaType media = response.getMediaType();
        if ((media != null && !media.getSubtype().endsWith("json"))
                || !(writerOf(response, http) instanceof ServerMessageBodyWriter<Object> writer)
                || !writer.getClass().getName().startsWith("io.quarkus.resteasy.reactive.jackson.")
                || response.getEntity() instanceof String) {
            return;
        }
        OutputStream original = http.getOutputStream();
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        http.setOutputStream(written);
        try {
            writer.writeResponse(response.getEntity(), http.getGenericReturnType(), http);
            if (JsonSyntax.EXACT_DECIMALS_READER.readTree(written.toByteArray()) instanceof ObjectNode body) {
                response.setEntity(body.set("warnings", Problem.toJson(warnings, ValidatedMethods.language(http))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            http.setOutputStream(original);
        }
    }

    @SuppressWarnings("unchecked")
    private static @Nullable MessageBodyWriter<Object> writerOf(
            ContainerResponseContext response, ResteasyReactiveRequestContext http) {
        Class<Object> type = (Class<Object>) response.getEntity().getClass();
        return http.getProviders().getMessageBodyWriter(type, type, new Annotation[0], MediaType.APPLICATION_JSON_TYPE);
    }
}
