package dev.forecheck.validation.internal.rest;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.ValidationResult;
import dev.forecheck.validation.internal.engine.ValidationSettings;
import dev.forecheck.validation.internal.loading.CallerThread;
import io.quarkus.arc.ClientProxy;
import io.quarkus.arc.WithCaching;
import io.quarkus.runtime.BlockingOperationControl;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.validation.ValidatorFactory;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestMulti;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Validates a call and then invokes the method, on the kind of thread that it was called on, whatever its return type.
 */
@Singleton
class ValidatedCallRunner {
    private final Instance<ValidatedCall.Services> services;
    private final RequestState state;
    private final RequestLocales locales;

    /** The services are resolved lazily, because the engine's validators may themselves have validated methods. */
    ValidatedCallRunner(
            @WithCaching Instance<ValidatedCall.Services> services, RequestState state, RequestLocales locales) {
        this.services = services;
        this.state = state;
        this.locales = locales;
    }

    @Produces
    @Singleton
    static ValidatedCall.Services services(
            Engine engine, AppliedConventions conventions, ValidatorFactory factory, ValidationSettings settings) {
        return new ValidatedCall.Services(engine, conventions, factory.getValidator(), settings.compatible());
    }

    /**
     * Creates the object that validates one call of a method.
     *
     * @param http the current request, or null unless the method is called as its endpoint
     */
    ValidatedCall newCall(
            ValidatedMethod method,
            Object target,
            @Nullable Object[] arguments,
            @Nullable ResteasyReactiveRequestContext http) {
        return new ValidatedCall(
                services.get(),
                method,
                target,
                arguments,
                http == null
                        ? null
                        : new ValidatedCall.EndpointContext(
                                http, ClientProxy.unwrap(state), wanted -> locales.choose(wanted, http)));
    }

    @Nullable
    Object run(ValidatedCall call, Callable<@Nullable Object> body) throws Exception {
        Class<?> returned = call.method().method().getReturnType();
        boolean async = returned == Uni.class || returned == Multi.class || isStage(returned);
        boolean isEndpoint = call.isEndpoint();
        CompletableFuture<ValidationResult> earlyResult = call.earlyResult();
        ValidationResult known = earlyResult != null
                ? CallerThread.resultOf(earlyResult)
                : isEndpoint || !async ? call.tryFastPath() : null;
        if (known != null) {
            call.applyResult(known);
        } else if (async && !isEndpoint && call.deferRejectionIfInvalid()) {
            // The method is invoked at once, because plain Quarkus throws a violation when an asynchronous method is
            // called, and not when its result is subscribed to.
            return body.call();
        } else if (BlockingOperationControl.isBlockingAllowed()
                && (!async || isEndpoint || call.method().boundToCallerThread())) {
            CallerThread caller = new CallerThread();
            call.applyResult(caller.await(call.validate(caller)));
        } else if (async) {
            return invokeAfterValidation(call, body, returned);
        } else {
            call.applyResult(validateWithoutWaiting(call));
        }
        return invokeNow(call, body);
    }

    private static Object invokeAfterValidation(
            ValidatedCall call, Callable<@Nullable Object> body, Class<?> returned) {
        Uni<Object> started = call.validate(null)
                .invoke(call::applyResult)
                .map(Unchecked.function(result -> requireNonNull(invokeNow(call, body), "The method returned null")));
        if (returned == Multi.class) {
            return started.onItem().transformToMulti(multi -> (Multi<?>) multi);
        }
        return returned == Uni.class
                ? started.chain(uni -> (Uni<?>) uni)
                : started.chain(stage -> Uni.createFrom().completionStage((CompletionStage<?>) stage))
                        .subscribeAsCompletionStage();
    }

    private static @Nullable Object invokeNow(ValidatedCall call, Callable<@Nullable Object> body) throws Exception {
        Object result;
        try {
            result = body.call();
        } catch (Exception failure) {
            throw (Exception) translateFailureNow(call, failure);
        }
        Class<?> returned = call.method().method().getReturnType();
        if (result instanceof Uni<?> uni && returned.isAssignableFrom(Uni.class)) {
            return withFailureTranslation(call, uni);
        }
        if (result instanceof Multi<?> multi && returned == Multi.class && !(result instanceof RestMulti<?>)) {
            return withFailureTranslation(call, multi);
        }
        return result instanceof CompletionStage<?> stage && isStage(returned)
                ? withFailureTranslation(call, Uni.createFrom().completionStage(stage))
                        .subscribeAsCompletionStage()
                : result;
    }

    private static Throwable translateFailureNow(ValidatedCall call, Exception failure) {
        RejectedWrite rejected = RejectedWrite.of(call, failure);
        if (rejected == null) {
            return call.translateFailure(failure);
        }
        if (!BlockingOperationControl.isBlockingAllowed()) {
            return rejected.translateFailure();
        }
        CallerThread caller = new CallerThread();
        return caller.await(rejected.revalidate(caller));
    }

    private static <T> Uni<T> withFailureTranslation(ValidatedCall call, Uni<T> result) {
        return result.onFailure().recoverWithUni(failure -> translateFailure(call, failure));
    }

    private static <T> Multi<T> withFailureTranslation(ValidatedCall call, Multi<T> result) {
        return result.onFailure()
                .recoverWithMulti(failure ->
                        ValidatedCallRunner.<T>translateFailure(call, failure).toMulti());
    }

    private static <T> Uni<T> translateFailure(ValidatedCall call, Throwable failure) {
        RejectedWrite rejected = RejectedWrite.of(call, failure);
        return rejected == null
                ? Uni.createFrom().failure(call.translateFailure(failure))
                : rejected.revalidate(null).chain(translated -> Uni.createFrom().failure(translated));
    }

    /**
     * Validates a synchronous method on an event loop, where nothing may wait. Throws if one of its rules needs data
     * that is not available at once.
     */
    private static ValidationResult validateWithoutWaiting(ValidatedCall call) {
        CompletableFuture<ValidationResult> result = call.validate(null).subscribeAsCompletionStage();
        if (result.cancel(false)) {
            throw new IllegalStateException(
                    call.method().label() + " has rules that wait for data, and was called on an"
                            + " event loop. Let it return Uni, or call it from a worker thread.");
        }
        return CallerThread.resultOf(result);
    }

    private static boolean isStage(Class<?> type) {
        return type == CompletionStage.class || type == CompletableFuture.class;
    }
}
