package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.Validated;
import dev.forecheck.validation.internal.compatible.CompatibleViolations;
import io.quarkus.hibernate.validator.runtime.interceptor.MethodValidated;
import io.quarkus.hibernate.validator.runtime.jaxrs.JaxrsEndPointValidated;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.validation.ConstraintViolation;
import java.lang.reflect.Method;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs just before Quarkus' own method validation, and hands it the engine's result so that the arguments are not
 * validated twice.
 */
@Validated
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_AFTER + 799)
class ResultHandoverInterceptor {
    static final String CALL_KEY = ResultHandoverInterceptor.class.getName();

    private static final ThreadLocal<PendingViolations> PENDING = new ThreadLocal<>();

    private record PendingViolations(Method method, Set<ConstraintViolation<?>> violations) {}

    /**
     * Returns the violations that Quarkus' method validation should report for the current call, and forgets them.
     * Returns null if the engine has not validated this call.
     */
    static @Nullable Set<ConstraintViolation<?>> takeViolations(Method method) {
        PendingViolations pending = PENDING.get();
        PENDING.remove();
        return pending != null && pending.method().equals(method) ? pending.violations() : null;
    }

    @AroundInvoke
    @Nullable
    Object handOver(InvocationContext context) throws Exception {
        if (context.getContextData().get(CALL_KEY) instanceof ValidatedCall call) {
            Set<ConstraintViolation<?>> violations = call.pendingViolations(context.getParameters());
            if (!violations.isEmpty()
                    && context.getInterceptorBinding(JaxrsEndPointValidated.class) == null
                    && context.getInterceptorBinding(MethodValidated.class) == null) {
                throw CompatibleViolations.exception(violations, call.isEndpoint());
            }
            PENDING.set(new PendingViolations(context.getMethod(), violations));
        }
        try {
            return context.proceed();
        } finally {
            PENDING.remove();
        }
    }
}
