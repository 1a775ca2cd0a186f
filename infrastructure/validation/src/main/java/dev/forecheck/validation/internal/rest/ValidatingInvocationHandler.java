package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.internal.engine.ValidationResult;
import io.quarkus.arc.ClientProxy;
import io.quarkus.arc.Subclass;
import io.quarkus.runtime.BlockingOperationControl;
import io.smallrye.mutiny.Uni;
import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.handlers.InvocationHandler;
import org.jboss.resteasy.reactive.server.spi.ServerRestHandler;

/**
 * Calls a validated endpoint in the cases that {@link ValidatedInterceptor} cannot handle alone. A resource that is
 * created with {@code new} has no interceptors, and on an event loop only a method that returns {@code Uni} can wait
 * for validation.
 */
record ValidatingInvocationHandler(
        InvocationHandler original, ValidatedMethods methods, ValidatedCallRunner runner, RequestState state)
        implements ServerRestHandler {

    @Override
    public void handle(ResteasyReactiveRequestContext request) throws Exception {
        request.requireCDIRequestScope();
        ValidatedMethod method =
                request.getResult() != null ? null : methods.of(request).orElse(null);
        if (method == null) {
            original.handle(request);
            return;
        }
        Object target = ClientProxy.unwrap(request.getEndpointInstance());
        boolean canWait = method.method().getReturnType() == Uni.class || BlockingOperationControl.isBlockingAllowed();
        if (!canWait && state.earlyResult() == null) {
            ValidatedCall call = runner.newCall(method, target, request.getParameters(), request);
            ValidationResult accepted = call.tryFastPath();
            if (accepted == null) {
                validateBeforeInvocation(call, request);
                return;
            }
            state.setEarlyResult(CompletableFuture.completedFuture(accepted));
        }
        if (target instanceof Subclass) {
            original.handle(request);
        } else {
            Method declared = request.getTarget().getLazyMethod().getMethod();
            new InvocationHandler((instance, arguments) -> runner.run(
                            runner.newCall(method, target, arguments, request),
                            () -> ReflectiveCalls.call(declared, instance, arguments)))
                    .handle(request);
        }
    }

    /**
     * Suspends the request while the call is validated, and then runs this handler again. The result is reported inside
     * the method's invocation, and so after any security check.
     */
    private void validateBeforeInvocation(ValidatedCall call, ResteasyReactiveRequestContext request) {
        CompletableFuture<ValidationResult> result = new CompletableFuture<>();
        state.setEarlyResult(result);
        request.setPosition(request.getPosition() - 1);
        request.suspend();
        call.validate(null)
                .subscribe()
                .with(
                        validated -> {
                            result.complete(validated);
                            request.resume();
                        },
                        failure -> {
                            result.completeExceptionally(failure);
                            request.resume();
                        });
    }
}
