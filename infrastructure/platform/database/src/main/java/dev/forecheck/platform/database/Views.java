package dev.forecheck.platform.database;

import static java.util.Objects.requireNonNull;

import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object of the pg client with a few of its methods replaced. */
final class Views {
    private Views() {}

    /** The calls that {@code own} answers with null go to the target. */
    static <T> T of(Class<T> type, Object target, BiFunction<String, List<Object>, @Nullable Object> own) {
        return routed(type, any -> target, own);
    }

    /** @param target chooses by the method's name */
    static <T> T routed(
            Class<T> type, Function<String, Object> target, BiFunction<String, List<Object>, @Nullable Object> own) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (view, method, given) -> {
            Object answer = own.apply(method.getName(), given == null ? List.of() : Arrays.asList(given));
            try {
                return answer != null ? answer : method.invoke(target.apply(method.getName()), given);
            } catch (InvocationTargetException thrown) {
                throw requireNonNull(thrown.getCause());
            }
        }));
    }

    /** Most methods come in two forms: one answers with a future, and the other takes a handler last. */
    @SuppressWarnings("unchecked")
    static <T> Future<T> told(Future<T> result, List<Object> arguments) {
        return !arguments.isEmpty() && arguments.get(arguments.size() - 1) instanceof Handler<?> handler
                ? result.onComplete((Handler<AsyncResult<T>>) handler)
                : result;
    }
}
