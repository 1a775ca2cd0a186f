package dev.forecheck.validation;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Instance;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jspecify.annotations.Nullable;

/** Runs after security and before {@code @WithTransaction}, so a refused request opens no transaction. */
@Validated
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 190)
class ValidatedInterceptor {
    private final Instance<ValidationEngine> engines;
    private final ValidatedRequest request;

    ValidatedInterceptor(Instance<ValidationEngine> engines, ValidatedRequest request) {
        this.engines = engines;
        this.request = request;
    }

    @AroundInvoke
    Object validate(InvocationContext context) {
        Invocation call =
                new Invocation(context.getTarget(), context.getMethod(), Arrays.asList(context.getParameters()));
        ResteasyReactiveRequestContext http = Endpoints.current()
                .filter(current -> Endpoints.method(current).equals(call.method()))
                .orElse(null);
        return Uni.createFrom().deferred(() -> {
            Optional<DryRun> dryRun = http == null ? Optional.empty() : admit(http, call);
            return judge(call, http).chain(report -> {
                if (http != null && dryRun.isPresent()) {
                    throw new WebApplicationException(Response.ok(
                                    dryRun.get().answer(report.errors(), report.warnings(), Endpoints.language(http)),
                                    MediaType.APPLICATION_JSON_TYPE)
                            .build());
                }
                report.orThrow();
                if (http != null) {
                    request.judged(report);
                }
                return proceed(context)
                        .onFailure(LostRace::isCauseOf)
                        .recoverWithUni(lost -> judge(call, http)
                                .invoke(Report::orThrow)
                                .chain(() -> Uni.createFrom().failure(lost)));
            });
        });
    }

    private Optional<DryRun> admit(ResteasyReactiveRequestContext http, Invocation call) {
        for (Property property : engines.get().models.ofMethod(call.method()).properties()) {
            boolean absent = call.arguments().get(property.ordinal()) == null;
            if (absent && property.cascaded() && !property.parameter() && !property.exempt() && !request.hasBody()) {
                throw JsonBody.missing();
            }
        }
        MultivaluedMap<String, String> query = http.getUriInfo().getQueryParameters();
        return Set.of("GET", "HEAD", "OPTIONS").contains(http.getMethod())
                ? Optional.empty()
                : DryRun.of(query.getOrDefault("dryRun", List.of()), query.getOrDefault("only", List.of()));
    }

    private Uni<Report<Invocation>> judge(Invocation call, @Nullable ResteasyReactiveRequestContext http) {
        Validation validation = engines.get().validation();
        Endpoints.annotation(call.method(), call.target().getClass())
                .ifPresent(validated -> validation.groups(validated.groups()));
        if (http != null && http.getSecurityContext().getUserPrincipal() != null) {
            validation.fact(http.getSecurityContext().getUserPrincipal());
        }
        return stored(call)
                .chain(stored -> validation.run(
                        http == null
                                ? new Candidate<>(call, null, List.of(), stored.orElse(null), -1)
                                : request.candidate(call, stored.orElse(null))));
    }

    private Uni<Optional<Object>> stored(Invocation call) {
        Parameter[] parameters = call.method().getParameters();
        for (int index = 0; index < parameters.length; index++) {
            Replaces replaces = parameters[index].getAnnotation(Replaces.class);
            Object key = call.arguments().get(index);
            if (replaces != null && key != null && !(key instanceof String text && !Keys.storable(text))) {
                Batcher batcher = new Batcher(engines.get()::source, new Threads());
                Memo<Object, Object> memo = batcher.memo(replaces.value());
                return batcher.load(() -> memo.want(memo.lookup().normalize(key)))
                        .map(done -> Optional.of(
                                Optional.ofNullable(memo.get(key)).orElseThrow(() -> new Problem(404, "not-found"))));
            }
        }
        return Uni.createFrom().item(Optional.empty());
    }

    /** Quarkus' own method validation runs further down this chain; {@link AcceptedInterceptor} ends its free pass. */
    private static Uni<Object> proceed(InvocationContext context) {
        Judging.begin(Optional.empty());
        try {
            return ((Uni<?>) context.proceed()).map(result -> result);
        } catch (Exception e) {
            return Uni.createFrom().failure(e);
        } finally {
            Judging.end();
        }
    }
}
