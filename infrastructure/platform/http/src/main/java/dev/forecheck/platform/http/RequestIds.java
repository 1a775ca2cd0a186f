package dev.forecheck.platform.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;

/**
 * Gives each request an id, which appears in the response's {@code X-Request-Id} header, in its problem body and in its
 * log lines.
 */
@Singleton
public class RequestIds {
    private static final String HEADER = "X-Request-Id";
    private static final Pattern SAFE_ID = Pattern.compile("[\\w.-]{1,64}");

    /**
     * The filter that assigns the request id runs before those that may refuse a request, so that their errors carry
     * the id.
     */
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
