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

/** Finds and caches the methods that are under {@link Validated}, and tells whether the current request is for one. */
@Singleton
public class ValidatedMethods {
    private final Instance<Engine> engine;
    private final Map<List<Object>, Optional<ValidatedMethod>> known = new ConcurrentHashMap<>();

    /**
     * Endpoints have a cache of their own, because each request asks for its endpoint several times and a lookup by
     * identity is cheaper.
     */
    private final Map<RuntimeResource, CachedEndpoint> endpoints = new ConcurrentHashMap<>();

    private record CachedEndpoint(Class<?> type, Optional<ValidatedMethod> method) {}

    /** The engine is resolved lazily, because its validators may themselves have validated methods. */
    ValidatedMethods(Instance<Engine> engine) {
        this.engine = engine;
    }

    /** Returns the current Quarkus REST request, or null outside such a request. */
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

    /**
     * Returns the validated method that the request is for, if any. It goes by the class of the resource instance,
     * because a sub-resource may be of a subclass of the class that Quarkus knows.
     */
    Optional<ValidatedMethod> of(ResteasyReactiveRequestContext request) {
        Object instance = request.getEndpointInstance();
        RuntimeResource target = request.getTarget();
        CachedEndpoint last = endpoints.get(target);
        // Until Quarkus has created the resource instance, its class is unknown, so the endpoint's cached entry is used
        // whichever class it was made for.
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
