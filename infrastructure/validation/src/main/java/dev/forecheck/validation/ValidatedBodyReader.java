package dev.forecheck.validation;

import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Not for use. Binds the JSON body of a {@link Validated} endpoint, keeping type errors for the common report. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, "application/merge-patch+json", MediaType.APPLICATION_OCTET_STREAM})
@Priority(Priorities.USER - 1000)
public class ValidatedBodyReader implements MessageBodyReader<Object> {
    private final ValidationEngine engine;
    private final ValidatedRequest request;

    ValidatedBodyReader(ValidationEngine engine, ValidatedRequest request) {
        this.engine = engine;
        this.request = request;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type != String.class
                && type != byte[].class
                && type != InputStream.class
                && Arrays.stream(annotations).noneMatch(NotValidated.class::isInstance)
                && Endpoints.current()
                        .filter(http -> !mediaType.isCompatible(MediaType.APPLICATION_OCTET_STREAM_TYPE)
                                || isBare(http.getHttpHeaders()))
                        .isPresent();
    }

    /** A request without body or content type passes for a stream of bytes, but deserves to hear that a body is required. */
    private static boolean isBare(HttpHeaders headers) {
        return headers.getMediaType() == null
                && headers.getLength() <= 0
                && headers.getHeaderString("Transfer-Encoding") == null;
    }

    @Override
    public @Nullable Object readFrom(
            Class<Object> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        Candidate<Object> candidate =
                engine.binder().bind(JsonBody.parse(body.readNBytes(JsonBody.MOST_BYTES + 1)), genericType);
        request.bound(candidate.value instanceof List<?> items ? withNullsRefused(candidate, items) : candidate);
        return candidate.value;
    }

    private static Candidate<Object> withNullsRefused(Candidate<Object> list, List<?> items) {
        List<Violation> errors = new ArrayList<>(list.known);
        for (int index = 0; index < items.size(); index++) {
            if (items.get(index) == null) {
                Shape.refuse(Violation.error("required"), Location.ROOT.child(index), errors);
            }
        }
        return new Candidate<>(list.value, list.document, errors, null, -1);
    }
}
