package dev.forecheck.platform.http;

import dev.forecheck.validation.DryRun;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.ext.web.RoutingContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * Reads and validates the query parameters of a request. Errors are collected, so that {@link #verify} reports them all
 * in one 422.
 */
public final class Parameters {
    private static final int MAX_VALUES = 2000;

    private final Map<String, List<String>> given;
    private final List<Violation> errors = new ArrayList<>();
    private final Set<String> known = new TreeSet<>();

    public Parameters(Map<String, List<String>> given) {
        this.given = given;
    }

    public static Parameters of(RoutingContext request) {
        // The query is decoded here because the parameter map of Vert.x ignores case and splits at semicolons.
        return new Parameters(
                new QueryStringDecoder(request.request().uri(), StandardCharsets.UTF_8, true, MAX_VALUES, true)
                        .parameters());
    }

    /**
     * Returns all values of a parameter except empty ones. Reading a parameter marks it as known to {@link #verify}.
     */
    public List<String> all(String name) {
        List<String> values = rawValues(name);
        if (!values.stream().allMatch(Keys::storable)) {
            refuse(name, Violation.error("format").variant("text"));
            return List.of();
        }
        return values.stream().filter(value -> !value.isEmpty()).toList();
    }

    /** Returns the value of a parameter, and records an error if it has several. */
    public Optional<String> one(String name) {
        List<String> values = all(name);
        if (values.size() > 1) {
            refuse(name, Violation.error("duplicate").variant("parameter"));
        }
        return values.stream().findFirst();
    }

    /**
     * Returns the allowed name that matches the parameter's value, ignoring case. Any other value is recorded as an
     * error and returned unchanged.
     */
    public Optional<String> among(String name, List<String> allowed) {
        return one(name)
                .map(given -> allowed.stream()
                        .filter(given::equalsIgnoreCase)
                        .findFirst()
                        .orElseGet(() -> {
                            refuse(
                                    name,
                                    Violation.error("format")
                                            .variant("oneOf")
                                            .param("allowed", allowed)
                                            .suggesting(Keys.nearest(given, allowed)));
                            return given;
                        }));
    }

    public boolean flag(String name) {
        return collectingErrors(() -> DryRun.flag(name, rawValues(name)), false);
    }

    public Optional<DryRun> dryRun() {
        return collectingErrors(() -> DryRun.of(rawValues("dryRun"), all("only")), Optional.empty());
    }

    /** Returns the page size from the parameter {@code limit}, which defaults to 50 and may be at most 1,000. */
    public int limit() {
        return whole("limit", 50, 1, 1000);
    }

    /** Returns a parameter as a whole number, and records an error if it is none or lies outside the bounds. */
    public int whole(String name, int fallback, int min, int max) {
        String text = one(name).orElse(Integer.toString(fallback));
        if (!text.matches("-?[0-9]+")) {
            refuse(name, Violation.error("type").variant("integer"));
        } else if (text.length() > 9 || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            refuse(
                    name,
                    Violation.error("range")
                            .variant("between")
                            .param("min", min)
                            .param("max", max));
        } else {
            return Integer.parseInt(text);
        }
        return min;
    }

    /** Records an error for a parameter, which {@link #verify} will report. */
    public void refuse(String name, Violation violation) {
        errors.add(violation.atParameter(name));
    }

    /**
     * Throws a 422 with all collected errors, if there are any. A parameter that was never read is an error too,
     * because a request with a typo in {@code dryRun} must not store anything.
     */
    public void verify() {
        for (String name : given.keySet()) {
            if (!known.contains(name) && errors.size() < 100) {
                String shown = Keys.storable(name) ? name : "?";
                refuse(
                        shown,
                        Violation.error("unknown_field")
                                .variant("parameter")
                                .param("name", shown)
                                .suggesting(Keys.nearest(shown, known)));
            }
        }
        if (!errors.isEmpty()) {
            throw Problem.invalid(errors, List.of());
        }
    }

    private List<String> rawValues(String name) {
        known.add(name);
        return given.getOrDefault(name, List.of());
    }

    private <T> T collectingErrors(Supplier<T> read, T fallback) {
        try {
            return read.get();
        } catch (Problem problem) {
            errors.addAll(problem.errors());
            return fallback;
        }
    }
}
