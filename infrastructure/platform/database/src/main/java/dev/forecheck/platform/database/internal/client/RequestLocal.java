package dev.forecheck.platform.database.internal.client;

import io.smallrye.common.vertx.VertxContext;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A variable that has one value for each request and bounded context. The request's Vert.x context holds the value. */
public final class RequestLocal<T> {
    private final Map<String, Object> keys = new ConcurrentHashMap<>();

    /** Returns the current request's value in this bounded context, or null if it has none or there is no request. */
    public @Nullable T get(String context) {
        return VertxContext.isOnDuplicatedContext() ? get(Vertx.currentContext(), context) : null;
    }

    public @Nullable T get(Context request, String context) {
        return request.getLocal(key(context));
    }

    public void set(Context request, String context, T value) {
        request.putLocal(key(context), value);
    }

    public void remove(Context request, String context) {
        request.removeLocal(key(context));
    }

    private Object key(String context) {
        return keys.computeIfAbsent(context, any -> new Object());
    }
}
