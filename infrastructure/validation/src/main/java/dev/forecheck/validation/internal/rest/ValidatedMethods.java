package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.Messages;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ClientProxy;
import io.quarkus.arc.Subclass;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;
import org.jspecify.annotations.Nullable;

/** Tells which methods are under {@link Validated}, and whether the current request is for one. */
@Singleton
public class ValidatedMethods {
    private final Instance<Engine> engine;
    private final Map<List<Object>, Optional<ValidatedMethod>> known = new ConcurrentHashMap<>();

    /** A request asks several times for its endpoint, which is cheaper to find by its identity. */
    private final Map<RuntimeResource, CachedEndpoint> endpoints = new ConcurrentHashMap<>();

    private record CachedEndpoint(Class<?> type, Optional<ValidatedMethod> method) {}

    /** The engine is asked for late, because its validators may themselves have validated methods. */
    ValidatedMethods(Instance<Engine> engine) {
        this.engine = engine;
    }

    /** Null outside a request to Quarkus REST. */
    public static @Nullable ResteasyReactiveRequestContext currentRequest() {
        ResteasyReactiveRequestContext request =
                Arc.container().requestContext().isActive() ? CurrentRequestManager.get() : null;
        return request == null || request.getTarget() == null ? null : request;
    }

    public static Locale language(ResteasyReactiveRequestContext request) {
        return Messages.negotiate(request.getHttpHeaders().getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
    }

    public Optional<ValidatedMethod> current() {
        ResteasyReactiveRequestContext request = currentRequest();
        return request == null ? Optional.empty() : of(request);
    }

    /** A sub-resource may be of a subclass of the class that Quarkus knows. */
    Optional<ValidatedMethod> of(ResteasyReactiveRequestContext request) {
        Object instance = request.getEndpointInstance();
        RuntimeResource target = request.getTarget();
        CachedEndpoint last = endpoints.get(target);
        // Before the resource's instance is there, any class of it serves.
        if (last == null || (instance != null && last.type() != instance.getClass())) {
            Class<?> type = instance == null ? target.getResourceClass() : instance.getClass();
            last = new CachedEndpoint(type, of(type, target.getLazyMethod().getMethod()));
            endpoints.put(target, last);
        }
        return last.method();
    }

    Optional<ValidatedMethod> of(Class<?> type, Method method) {
        List<Object> key = List.of(type, method);
        Optional<ValidatedMethod> found = known.get(key);
        if (found == null) {
            boolean generated = Subclass.class.isAssignableFrom(type) || ClientProxy.class.isAssignableFrom(type);
            Class<?> written = generated && type.getSuperclass() != Object.class ? type.getSuperclass() : type;
            found = MethodDeclarations.of(written, method).validated().isEmpty()
                    ? Optional.empty()
                    : ValidatedMethod.of(written, method, engine.get().models());
            known.put(key, found);
        }
        return found;
    }
}
