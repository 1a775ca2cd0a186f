package dev.forecheck.validation.internal.rest;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.Settings;
import dev.forecheck.validation.internal.engine.Verdict;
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

/** Runs a validated method after its verdict, on the kind of thread that it was called on, whatever it returns. */
@Singleton
class ValidatedCalls {
    private final Instance<ValidatedCall.Services> services;
    private final RequestState state;
    private final RequestLocales locales;

    /** The services are asked for late, because the engine's validators may themselves have validated methods. */
    ValidatedCalls(@WithCaching Instance<ValidatedCall.Services> services, RequestState state, RequestLocales locales) {
        this.services = services;
        this.state = state;
        this.locales = locales;
    }

    @Produces
    @Singleton
    static ValidatedCall.Services services(
            Engine engine, Conventions conventions, ValidatorFactory factory, Settings settings) {
        return new ValidatedCall.Services(engine, conventions, factory.getValidator(), settings.compatible());
    }

    /** @param http null unless the method is called as the request's endpoint */
    ValidatedCall of(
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
                        : new ValidatedCall.Endpoint(
                                http, ClientProxy.unwrap(state), wanted -> locales.choose(wanted, http)));
    }

    @Nullable
    Object run(ValidatedCall call, Callable<@Nullable Object> body) throws Exception {
        Class<?> returned = call.method().method().getReturnType();
        boolean async = returned == Uni.class || returned == Multi.class || isStage(returned);
        boolean isEndpoint = call.isEndpoint();
        CompletableFuture<Verdict> inAdvance = call.inAdvance();
        Verdict known = inAdvance != null
                ? CallerThread.answerOf(inAdvance)
                : isEndpoint || !async ? call.acceptAtOnce() : null;
        if (known != null) {
            call.admit(known);
        } else if (async && !isEndpoint && call.isCompatible() && call.admitToBeRefused()) {
            // Plain Quarkus throws when such a method is called, and not when its result is subscribed to.
            return body.call();
        } else if (BlockingOperationControl.isBlockingAllowed()
                && (!async || isEndpoint || call.method().pinned())) {
            CallerThread caller = new CallerThread();
            call.admit(caller.await(call.judge(caller)));
        } else if (async) {
            return later(call, body, returned);
        } else {
            call.admit(withoutWaiting(call));
        }
        return now(call, body);
    }

    private static Object later(ValidatedCall call, Callable<@Nullable Object> body, Class<?> returned) {
        Uni<Object> started = call.judge(null)
                .invoke(call::admit)
                .map(Unchecked.function(verdict -> requireNonNull(now(call, body), "The method returned null")));
        if (returned == Multi.class) {
            return started.onItem().transformToMulti(multi -> (Multi<?>) multi);
        }
        return returned == Uni.class
                ? started.chain(uni -> (Uni<?>) uni)
                : started.chain(stage -> Uni.createFrom().completionStage((CompletionStage<?>) stage))
                        .subscribeAsCompletionStage();
    }

    private static @Nullable Object now(ValidatedCall call, Callable<@Nullable Object> body) throws Exception {
        Object result;
        try {
            result = body.call();
        } catch (Exception failure) {
            throw (Exception) explainedAtOnce(call, failure);
        }
        Class<?> returned = call.method().method().getReturnType();
        if (result instanceof Uni<?> uni && returned.isAssignableFrom(Uni.class)) {
            return guarded(call, uni);
        }
        if (result instanceof Multi<?> multi && returned == Multi.class && !(result instanceof RestMulti<?>)) {
            return guarded(call, multi);
        }
        return result instanceof CompletionStage<?> stage && isStage(returned)
                ? guarded(call, Uni.createFrom().completionStage(stage)).subscribeAsCompletionStage()
                : result;
    }

    private static Throwable explainedAtOnce(ValidatedCall call, Exception failure) {
        RefusedWrite refused = RefusedWrite.of(call, failure);
        if (refused == null) {
            return call.translated(failure);
        }
        if (!BlockingOperationControl.isBlockingAllowed()) {
            return refused.withoutRule();
        }
        CallerThread caller = new CallerThread();
        return caller.await(refused.explain(caller));
    }

    private static <T> Uni<T> guarded(ValidatedCall call, Uni<T> result) {
        return result.onFailure().recoverWithUni(failure -> explained(call, failure));
    }

    private static <T> Multi<T> guarded(ValidatedCall call, Multi<T> result) {
        return result.onFailure()
                .recoverWithMulti(
                        failure -> ValidatedCalls.<T>explained(call, failure).toMulti());
    }

    private static <T> Uni<T> explained(ValidatedCall call, Throwable failure) {
        RefusedWrite refused = RefusedWrite.of(call, failure);
        return refused == null
                ? Uni.createFrom().failure(call.translated(failure))
                : refused.explain(null).chain(answer -> Uni.createFrom().failure(answer));
    }

    /** On an event loop, a method with a plain result can only have rules that are answered at once. */
    private static Verdict withoutWaiting(ValidatedCall call) {
        CompletableFuture<Verdict> verdict = call.judge(null).subscribeAsCompletionStage();
        if (verdict.cancel(false)) {
            throw new IllegalStateException(
                    call.method().label() + " has rules that wait for data, and was called on an"
                            + " event loop. Let it return Uni, or call it from a worker thread.");
        }
        return CallerThread.answerOf(verdict);
    }

    private static boolean isStage(Class<?> type) {
        return type == CompletionStage.class || type == CompletableFuture.class;
    }
}
