package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.Validated;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Runs just before Quarkus' own method validation, and tells it that the arguments have been judged. */
@Validated
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_AFTER + 799)
class AcceptedInterceptor {
    static final String JUDGED = AcceptedInterceptor.class.getName();

    private static final ThreadLocal<Method> ACCEPTED = new ThreadLocal<>();

    /** True once for each call. */
    static boolean covers(Method method) {
        boolean covered = method.equals(ACCEPTED.get());
        ACCEPTED.remove();
        return covered;
    }

    @AroundInvoke
    @Nullable
    Object enter(InvocationContext context) throws Exception {
        if (context.getContextData().containsKey(JUDGED)) {
            ACCEPTED.set(context.getMethod());
        }
        try {
            return context.proceed();
        } finally {
            ACCEPTED.remove();
        }
    }
}
