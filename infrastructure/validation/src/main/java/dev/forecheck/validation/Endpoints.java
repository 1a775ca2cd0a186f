package dev.forecheck.validation;

import io.quarkus.arc.Arc;
import jakarta.ws.rs.core.HttpHeaders;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;

/** Tells which {@link Validated} endpoint, if any, the current request is for. */
final class Endpoints {
    private Endpoints() {}

    static Optional<Validated> annotation(Method method, Class<?> bean) {
        return Optional.ofNullable(method.getAnnotation(Validated.class))
                .or(() -> Modifier.isPrivate(method.getModifiers()) || Modifier.isStatic(method.getModifiers())
                        ? Optional.empty()
                        : Optional.ofNullable(bean.getAnnotation(Validated.class)));
    }

    static Optional<ResteasyReactiveRequestContext> current() {
        ResteasyReactiveRequestContext request =
                Arc.container().requestContext().isActive() ? CurrentRequestManager.get() : null;
        if (request == null || request.getTarget() == null) {
            return Optional.empty();
        }
        return annotation(method(request), request.getTarget().getResourceClass())
                .map(any -> request);
    }

    static Method method(ResteasyReactiveRequestContext request) {
        return request.getTarget().getLazyMethod().getMethod();
    }

    static Locale language(ResteasyReactiveRequestContext request) {
        return Messages.negotiate(request.getHttpHeaders().getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
    }
}
