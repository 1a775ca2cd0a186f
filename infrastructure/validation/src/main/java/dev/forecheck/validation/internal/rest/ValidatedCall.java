package dev.forecheck.validation.internal.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.validation.DryRun;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.Bound;
import dev.forecheck.validation.internal.binding.JsonSyntax;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.Input;
import dev.forecheck.validation.internal.engine.RunOptions;
import dev.forecheck.validation.internal.engine.Verdict;
import dev.forecheck.validation.internal.loading.CallerThread;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.model.Replacement;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jspecify.annotations.Nullable;

/** One call of a validated method: judges its arguments, and says whether it may run. */
final class ValidatedCall {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private final Engine engine;
    private final Conventions conventions;
    private final ValidatedMethod method;
    private final MethodCall call;
    private final @Nullable Endpoint endpoint;

    /** What only the call of an endpoint has. */
    record Endpoint(ResteasyReactiveRequestContext http, RequestState state, UnaryOperator<Locale> locales) {}

    ValidatedCall(
            Engine engine,
            Conventions conventions,
            ValidatedMethod method,
            Object target,
            @Nullable Object[] arguments,
            @Nullable Endpoint endpoint) {
        this.engine = engine;
        this.conventions = conventions;
        this.method = method;
        this.call = new MethodCall(target, method.method(), method.parameters(), Arrays.asList(arguments));
        this.endpoint = endpoint;
    }

    ValidatedMethod method() {
        return method;
    }

    Engine engine() {
        return engine;
    }

    @Nullable
    Endpoint endpoint() {
        return endpoint;
    }

    /** @param caller the thread that waits for the verdict, if one does */
    Uni<Verdict> judge(@Nullable CallerThread caller) {
        return Uni.createFrom().deferred(() -> {
            Replacement replacement = method.replacement();
            RunOptions options = conventions.options(method, replacement == null ? null : replacement.keyIn(call));

            if (caller != null) {
                options.computingOn(caller);
            }
            if (endpoint == null) {
                return engine.run(input(), options);
            }
            Property body = method.body();
            if (body != null
                    && !body.exempt()
                    && body.read(call) == null
                    && !endpoint.state().hasBody()
                    && !method.optionalBody()) {
                throw JsonSyntax.missing();
            }
            dryRun(endpoint.http());
            refuseMisspeltDryRun(endpoint);
            java.security.Principal user = endpoint.http().getSecurityContext().getUserPrincipal();
            if (user != null) {
                options.fact(user);
            }
            options.wordingIn(endpoint.locales());
            return engine.run(input(), options);
        });
    }

    Input input() {
        return endpoint == null
                ? Input.of(Bound.of(call))
                : endpoint.state().input(call, endpoint.http().getMethod().equals("POST"));
    }

    /** Returns if the method is to run. Otherwise throws the 422, or the answer to a dry run. */
    void admit(Verdict verdict) {
        if (endpoint == null) {
            verdict.orThrow();
            return;
        }
        dryRun(endpoint.http()).ifPresent(dryRun -> {
            ObjectNode answer =
                    dryRun.answer(verdict.errors(), verdict.warnings(), ValidatedMethods.language(endpoint.http()));
            throw new WebApplicationException(
                    Response.ok(answer, MediaType.APPLICATION_JSON_TYPE).build());
        });
        verdict.orThrow();
        endpoint.state().accepted(verdict);
    }

    /** Ignoring {@code dryrun} or {@code dry_run} would store what the caller only meant to try. */
    private void refuseMisspeltDryRun(Endpoint called) {
        if (READS.contains(called.http().getMethod())
                || called.http().getTarget().getHttpMethod() == null) {
            return;
        }
        for (String name : called.http().getUriInfo().getQueryParameters().keySet()) {
            if (name.matches("(?!dryRun$)(?i)dry[-_]?run") && !method.declares(name, engine.models())) {
                throw Problem.invalid(Violation.error("unknown_field")
                        .variant("parameter")
                        .param("name", name)
                        .suggesting(List.of("dryRun"))
                        .atParameter(name));
            }
        }
    }

    /** A locator leaves the dry run to the endpoint behind it. */
    private static Optional<DryRun> dryRun(ResteasyReactiveRequestContext http) {
        if (READS.contains(http.getMethod()) || http.getTarget().getHttpMethod() == null) {
            return Optional.empty();
        }
        MultivaluedMap<String, String> query = http.getUriInfo().getQueryParameters();
        return DryRun.of(query.getOrDefault("dryRun", List.of()), query.getOrDefault("only", List.of()));
    }
}
