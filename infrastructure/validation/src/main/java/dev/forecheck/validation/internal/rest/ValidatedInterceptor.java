package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.Validated;
import io.quarkus.arc.ClientProxy;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Validates the calls of {@code @Validated} methods. It runs after security and before {@code @WithTransaction}, so
 * that a rejected request opens no transaction.
 */
@Validated
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 190)
class ValidatedInterceptor {
    private final ValidatedMethods methods;
    private final ValidatedCallRunner runner;
    private final RequestState state;

    ValidatedInterceptor(ValidatedMethods methods, ValidatedCallRunner runner, RequestState state) {
        this.methods = methods;
        this.runner = runner;
        this.state = state;
    }

    @AroundInvoke
    @Nullable
    Object validate(InvocationContext context) throws Exception {
        Object target = context.getTarget();
        ValidatedMethod method =
                methods.of(target.getClass(), context.getMethod()).orElse(null);
        if (method == null) {
            return context.proceed();
        }
        ResteasyReactiveRequestContext http = ValidatedMethods.currentRequest();
        boolean isEndpoint = http != null
                && ClientProxy.unwrap(http.getEndpointInstance()) == target
                && methods.of(http)
                        .filter(endpoint -> endpoint.method().equals(method.method()))
                        .isPresent()
                && state.markFirstCall(http.getTarget());
        ValidatedCall call = runner.newCall(method, target, context.getParameters(), isEndpoint ? http : null);
        context.getContextData().put(ResultHandoverInterceptor.CALL_KEY, call);
        return runner.run(call, context::proceed);
    }
}
