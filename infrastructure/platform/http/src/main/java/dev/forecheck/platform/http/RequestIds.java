package dev.forecheck.platform.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;

/** Gives each request an id, for its answer's {@code X-Request-Id}, its problem and its log lines. */
@Singleton
public class RequestIds {
    private static final String HEADER = "X-Request-Id";
    private static final Pattern SAFE_ID = Pattern.compile("[\\w.-]{1,64}");
    private static final int FILTER_PRIORITY = 1000;

    public static String of(RoutingContext request) {
        return request.get(HEADER, "");
    }

    void register(@Observes Filters filters) {
        filters.register(RequestIds::assign, FILTER_PRIORITY);
    }

    private static void assign(RoutingContext request) {
        String given = request.request().getHeader(HEADER);
        String id = given != null && SAFE_ID.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        request.put(HEADER, id).response().putHeader(HEADER, id).putHeader("X-Content-Type-Options", "nosniff");
        MDC.put("requestId", id);
        request.next();
    }
}
