package dev.forecheck.quarkus.internal.graphql;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.validation.Messages;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.messages.MessageBundles;
import graphql.ErrorType;
import graphql.GraphQL;
import graphql.GraphqlErrorBuilder;
import graphql.execution.DataFetcherResult;
import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.graphql.spi.EventingService;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a rejected GraphQL operation one error for each violation, where it would otherwise get a "System error". */
public final class GraphQlErrors extends SimplePerformantInstrumentation implements EventingService {
    private static final int MAX_CAUSES = 5;

    /** Returns no configuration key, which makes SmallRye GraphQL always enable this service. */
    @Override
    public @Nullable String getConfigKey() {
        return null;
    }

    @Override
    public GraphQL.Builder beforeGraphQLBuild(GraphQL.Builder builder) {
        return builder.instrumentation(
                new ChainedInstrumentation(builder.build().getInstrumentation(), this));
    }

    @Override
    public DataFetcher<?> instrumentDataFetcher(
            DataFetcher<?> fetcher,
            InstrumentationFieldFetchParameters parameters,
            @Nullable InstrumentationState state) {
        return parameters.isTrivialDataFetcher() ? fetcher : field -> fetch(fetcher, field);
    }

    private static @Nullable Object fetch(DataFetcher<?> fetcher, DataFetchingEnvironment field) throws Exception {
        HttpServerRequest http = request();
        Locale language = Messages.negotiate(http == null ? null : http.getHeader(HttpHeaders.ACCEPT_LANGUAGE));
        try {
            rejectDryRun(field, http);
            Object result = fetcher.get(field);
            return result instanceof CompletionStage<?> later
                    ? later.<Object>thenApply(value -> value)
                            .exceptionallyCompose(failure -> problemIn(failure)
                                    .<CompletionStage<Object>>map(problem ->
                                            CompletableFuture.completedStage(errors(problem, field, language)))
                                    .orElseGet(() -> CompletableFuture.failedStage(failure)))
                    : result;
        } catch (RuntimeException failure) {
            return errors(problemIn(failure).orElseThrow(() -> failure), field, language);
        }
    }

    /**
     * Rejects a mutation with a {@code dryRun} parameter. GraphQL has no dry run, and ignoring the parameter would
     * store what the caller only meant to try.
     */
    private static void rejectDryRun(DataFetchingEnvironment field, @Nullable HttpServerRequest http) {
        boolean mutation = field.getParentType() == field.getGraphQLSchema().getMutationType();
        if (mutation && http != null && http.getParam("dryRun") != null && !"false".equals(http.getParam("dryRun"))) {
            throw Problem.invalid(
                    Violation.error("unknown_field").param("name", "dryRun").atParameter("dryRun"));
        }
    }

    private static DataFetcherResult<Object> errors(Problem problem, DataFetchingEnvironment field, Locale language) {
        DataFetcherResult.Builder<Object> result = DataFetcherResult.newResult();
        for (Violation violation : problem.errors()) {
            Map<String, Object> extensions = new LinkedHashMap<>(Map.of("code", violation.code()));
            extensions.put("pointer", violation.pointer());
            extensions.put(
                    "params",
                    violation.params().entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey,
                                    param -> param.getValue() instanceof Number
                                            ? param.getValue()
                                            : MessageBundles.formatValue(param.getValue()))));
            result.error(GraphqlErrorBuilder.newError(field)
                    .message("%s", violation.detail(language))
                    .errorType(ErrorType.ValidationError)
                    .extensions(extensions)
                    .build());
        }
        if (problem.errors().isEmpty()) {
            JsonNode whole = problem.toJson(language);
            result.error(GraphqlErrorBuilder.newError(field)
                    .message("%s", whole.path("detail").asText())
                    .extensions(Map.of("code", whole.path("type").asText().replaceFirst(".*:", "")))
                    .build());
        }
        return result.build();
    }

    /**
     * Returns the client error among the failure's causes, if there is one. A server error is left to SmallRye GraphQL,
     * which logs its cause.
     */
    private static Optional<Problem> problemIn(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .filter(Problem.class::isInstance)
                .map(Problem.class::cast)
                .filter(problem -> problem.status() < 500)
                .findFirst();
    }

    private static @Nullable HttpServerRequest request() {
        RoutingContext route = Arc.container().requestContext().isActive()
                ? Arc.container().instance(CurrentVertxRequest.class).get().getCurrent()
                : null;
        return route == null ? null : route.request();
    }
}
