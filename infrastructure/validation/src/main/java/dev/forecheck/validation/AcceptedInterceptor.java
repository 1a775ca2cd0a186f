package dev.forecheck.validation;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;

/** Runs last, so that plain Bean Validation inside the method's body fails loudly again. */
@Validated
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_AFTER + 900)
class AcceptedInterceptor {

    @AroundInvoke
    Object enter(InvocationContext context) throws Exception {
        Judging.end();
        return context.proceed();
    }
}
