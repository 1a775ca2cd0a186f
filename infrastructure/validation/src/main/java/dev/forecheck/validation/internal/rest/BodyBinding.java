package dev.forecheck.validation.internal.rest;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.Binder;
import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.loading.IdentityKey;
import dev.forecheck.validation.internal.location.DocumentLocation;
import dev.forecheck.validation.internal.location.LocatedViolation;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Property;
import io.quarkus.resteasy.reactive.jackson.CustomDeserialization;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ext.ContextResolver;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds a request's body with the mapper, reader and view that Quarkus would use for the endpoint. */
@Singleton
public class BodyBinding {
    private final Engine engine;
    private final AppliedConventions conventions;
    private final Map<IdentityKey, EndpointBinder> binders = new ConcurrentHashMap<>();

    /** Binds the request bodies of one endpoint. */
    public final class EndpointBinder {
        private final ValidatedMethod method;
        private final JavaType type;
        private final Binder binder;
        private final ObjectReader reader;

        private EndpointBinder(ValidatedMethod method, Type type, Binder binder, ObjectReader reader) {
            this.method = method;
            this.type = engine.mapper().constructType(type);
            this.binder = binder;
            this.reader = reader;
        }

        public BindingResult bind(byte[] body) {
            return withNullElementErrors(binder.bind(conventions.prepare(body, type, method), type, reader));
        }

        /**
         * Binds a body without tracking locations. Returns null if anything is wrong with it, and {@link #bind} must
         * then be called to get the errors.
         */
        public @Nullable Object bindFast(byte[] body) {
            Object value = conventions.covers(type) ? null : binder.bindFast(body, type, reader);
            return value instanceof List<?> list && list.stream().anyMatch(Objects::isNull) ? null : value;
        }
    }

    BodyBinding(Engine engine, AppliedConventions conventions) {
        this.conventions = conventions;
        this.engine = engine;
    }

    /**
     * Returns the cached binder for an endpoint's bodies.
     *
     * @param resolver supplies the application's resolver of mappers, if it has one; it is asked once for each endpoint
     */
    public EndpointBinder binderFor(
            ValidatedMethod method, Type type, Supplier<@Nullable ContextResolver<ObjectMapper>> resolver) {
        return binders.computeIfAbsent(new IdentityKey(method), any -> newBinder(method, type, resolver.get()));
    }

    /** Binds a body for an endpoint outside an HTTP request, as a dry run in the Dev UI needs. */
    public BindingResult bind(byte[] body, ValidatedMethod method, Type type) {
        return newBinder(method, type, null).bind(body);
    }

    private EndpointBinder newBinder(
            ValidatedMethod method, Type type, @Nullable ContextResolver<ObjectMapper> resolver) {
        ObjectMapper resolved = resolver == null
                ? null
                : resolver.getContext(engine.mapper().constructType(type).getRawClass());
        ObjectMapper mapper = resolved == null ? engine.mapper() : resolved;
        MethodDeclarations declarations = method.declarations();
        ObjectReader reader = declarations
                .annotation(CustomDeserialization.class)
                .or(() -> Optional.ofNullable(declarations.type().getAnnotation(CustomDeserialization.class)))
                .map(custom -> ClassUtil.createInstance(custom.value(), true).apply(mapper, type))
                .orElseGet(mapper::reader);
        Property body = method.body();
        for (Annotation annotation :
                body == null ? List.<Annotation>of() : body.accessor().annotations()) {
            if (annotation instanceof JsonView view && view.value().length > 0) {
                return new EndpointBinder(method, type, engine.binder(mapper), reader.withView(view.value()[0]));
            }
        }
        return new EndpointBinder(method, type, engine.binder(mapper), reader);
    }

    private static BindingResult withNullElementErrors(BindingResult bound) {
        if (!(bound.value() instanceof List<?>)) {
            return bound;
        }
        Stream<LocatedViolation> nulls = bound.origins().root().children().stream()
                .filter(element -> element.kind() == DocumentLocation.JsonKind.NULL)
                .limit(LocatedViolation.MAX_PER_INPUT)
                .map(element -> new LocatedViolation(Violation.error("required"), element));
        return new BindingResult(
                bound.value(),
                bound.origins(),
                Stream.concat(bound.errors().stream(), nulls).toList());
    }
}
