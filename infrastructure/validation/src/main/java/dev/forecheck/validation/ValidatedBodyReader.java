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

/**
 * Binds the JSON body of a {@link Validated} endpoint, and keeps type errors so that they are reported together with
 * all other violations. Quarkus calls this provider; applications should not.
 */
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
    /** Quarkus passes a body of one of these types to the endpoint without binding it as JSON. */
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

    /**
     * Returns whether the request's {@code Content-Length} exceeds the configured limit. In compatible mode Quarkus
     * reads the body, so the declared length is all that can be checked.
     */
    private boolean isDeclaredTooLarge(ResteasyReactiveRequestContext http) {
        return settings.maxBodySize().isPresent() && http.getHttpHeaders().getLength() > maxBytes;
    }

    /**
     * Returns whether the endpoint consumes any media type. Such an endpoint reads JSON whatever the content type says,
     * since {@code curl -d}, for one, labels it as a form.
     */
    private boolean consumesAnyMediaType() {
        return methods.current()
                .flatMap(method -> method.declarations().annotation(Consumes.class))
                .filter(consumes -> List.of(consumes.value()).contains(MediaType.WILDCARD))
                .isPresent();
    }

    /**
     * Returns whether the request has neither a body nor a content type. Quarkus treats it as a byte stream, but the
     * client should be told that a body is required.
     */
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
        // A body that is already in memory is copied once, without an intermediate buffer.
        byte[] bytes = body instanceof ByteArrayInputStream ? body.readAllBytes() : body.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw JsonSyntax.tooLarge(maxBytes);
        }
        if (bytes.length == 0 && method.optionalBody()) {
            return null;
        }
        BodyBinding.EndpointBinder binder = binding.binderFor(method, genericType, () -> {
            ContextResolver<ObjectMapper> forMedia =
                    http.getProviders().getContextResolver(ObjectMapper.class, mediaType);
            return forMedia != null ? forMedia : http.getProviders().getContextResolver(ObjectMapper.class, null);
        });
        // A body that is bound on the fast path, without the JSON locations of its values, may be bound again to locate
        // an error. That would lose a reader interceptor's changes, so the fast path is used only without one.
        Object valid =
                method.fastPathEligible() && http.getReaderInterceptors() == null ? binder.bindFast(bytes) : null;
        if (valid != null) {
            state.setFastBoundBody(() -> binder.bind(bytes));
            return valid;
        }
        BindingResult bound = binder.bind(bytes);
        state.setBody(bound);
        return bound.value();
    }
}
