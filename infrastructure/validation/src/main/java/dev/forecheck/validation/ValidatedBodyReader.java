package dev.forecheck.validation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.binding.JsonSyntax;
import dev.forecheck.validation.internal.engine.ValidationSettings;
import dev.forecheck.validation.internal.rest.BodyBinding;
import dev.forecheck.validation.internal.rest.RequestState;
import dev.forecheck.validation.internal.rest.ValidatedMethod;
import dev.forecheck.validation.internal.rest.ValidatedMethods;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jspecify.annotations.Nullable;

/** Not for use. Binds the JSON body of a {@link Validated} endpoint, keeping type errors for the common report. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
@Consumes({
    MediaType.APPLICATION_JSON,
    "application/*+json",
    MediaType.APPLICATION_OCTET_STREAM,
    MediaType.APPLICATION_FORM_URLENCODED,
    MediaType.TEXT_PLAIN
})
@Priority(Priorities.USER - 1000)
public class ValidatedBodyReader implements MessageBodyReader<Object> {
    /** What Quarkus hands over without binding it. */
    private static final List<Class<?>> RAW_TYPES = List.of(
            String.class,
            byte[].class,
            char[].class,
            InputStream.class,
            Reader.class,
            File.class,
            java.nio.file.Path.class);

    private final ValidatedMethods methods;
    private final BodyBinding binding;
    private final RequestState state;
    private final ValidationSettings settings;
    private final int maxBytes;

    ValidatedBodyReader(
            ValidatedMethods methods, BodyBinding binding, RequestState state, ValidationSettings settings) {
        this.settings = settings;
        this.maxBytes = settings.maxBodySize().orElse(JsonBody.MOST_BYTES);
        this.methods = methods;
        this.binding = binding;
        this.state = state;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        ResteasyReactiveRequestContext http = ValidatedMethods.currentRequest();
        return http != null
                && (!settings.compatible() || isDeclaredTooLarge(http))
                && !RAW_TYPES.contains(type)
                && methods.current()
                        .map(ValidatedMethod::body)
                        .filter(body -> !body.exempt())
                        .isPresent()
                && (mediaType.getSubtype().endsWith("json")
                        || hasNoBodyOrContentType(http.getHttpHeaders())
                        || consumesAnyMediaType());
    }

    /** In compatible mode Quarkus reads the body, so a limit that is set goes by the length that the request declares. */
    private boolean isDeclaredTooLarge(ResteasyReactiveRequestContext http) {
        return settings.maxBodySize().isPresent() && http.getHttpHeaders().getLength() > maxBytes;
    }

    /** Such a method reads JSON whatever the client calls it, as {@code curl -d} calls it a form. */
    private boolean consumesAnyMediaType() {
        return methods.current()
                .flatMap(method -> method.declarations().annotation(Consumes.class))
                .filter(consumes -> List.of(consumes.value()).contains(MediaType.WILDCARD))
                .isPresent();
    }

    /** A request without body or content type passes for a stream of bytes, but deserves to hear that a body is required. */
    private static boolean hasNoBodyOrContentType(HttpHeaders headers) {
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
        ResteasyReactiveRequestContext http = requireNonNull(ValidatedMethods.currentRequest());
        ValidatedMethod method = methods.current().orElseThrow();
        // A body that is in memory already is copied once, and not through a buffer.
        byte[] bytes = body instanceof ByteArrayInputStream ? body.readAllBytes() : body.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw JsonSyntax.tooLarge(maxBytes);
        }
        if (bytes.length == 0 && method.optionalBody()) {
            return null;
        }
        BodyBinding.EndpointBinder reader = binding.binderFor(method, genericType, () -> {
            ContextResolver<ObjectMapper> forMedia =
                    http.getProviders().getContextResolver(ObjectMapper.class, mediaType);
            return forMedia != null ? forMedia : http.getProviders().getContextResolver(ObjectMapper.class, null);
        });
        // A second binding would lack what an interceptor has done to the first.
        Object valid =
                method.fastPathEligible() && http.getReaderInterceptors() == null ? reader.bindFast(bytes) : null;
        if (valid != null) {
            state.setFastBoundBody(() -> reader.bind(bytes));
            return valid;
        }
        BindingResult bound = reader.bind(bytes);
        state.setBody(bound);
        return bound.value();
    }
}
