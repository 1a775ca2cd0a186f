package dev.forecheck.quarkus.internal.devui;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.RunInput;
import dev.forecheck.validation.internal.engine.RunOptions;
import dev.forecheck.validation.internal.engine.ValidationResult;
import dev.forecheck.validation.internal.engine.ValidationSettings;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.patch.MergePatch;
import dev.forecheck.validation.internal.rest.AppliedConventions;
import dev.forecheck.validation.internal.rest.BodyBinding;
import dev.forecheck.validation.internal.rest.ValidatedMethod;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Validates a body that is pasted into the Dev UI as an endpoint or a model would, without calling the endpoint. */
@Singleton
public class DryRuns {
    private final Engine engine;
    private final BodyBinding binding;
    private final AppliedConventions conventions;

    /**
     * An endpoint or a model class that the Dev UI can validate a body for. Exactly one of {@code endpoint} and
     * {@code model} is non-null.
     */
    private record DryRunTarget(
            String label,
            @Nullable ValidatedMethod endpoint,
            @Nullable Class<?> model) {}

    DryRuns(Engine engine, BodyBinding binding, AppliedConventions conventions) {
        this.conventions = conventions;
        this.engine = engine;
        this.binding = binding;
    }

    JsonArray targets() {
        JsonArray shown = new JsonArray();
        all().forEach((id, target) -> shown.add(new JsonObject()
                .put("id", id)
                .put("label", target.label())
                .put("replaces", target.endpoint() != null && target.endpoint().replacesRule() != null)));
        return shown;
    }

    /**
     * Validates a pasted body for the target with this id, and returns the result as the Dev UI shows it.
     *
     * @param replaces the key of the stored record, for an endpoint that replaces one
     */
    @ActivateRequestContext
    Uni<JsonObject> run(String id, String body, String replaces) {
        return Uni.createFrom()
                .deferred(() ->
                        validate(requireNonNull(all().get(id), "There is no such model any more"), body, replaces))
                .map(result -> new JsonObject()
                        .put("valid", result.errors().isEmpty())
                        .put(
                                "violations",
                                LatestRuns.violations(
                                        Stream.concat(result.errors().stream(), result.warnings().stream())
                                                .toList())))
                .onFailure()
                .recoverWithItem(failure -> new JsonObject().put("failure", LatestRuns.describe(failure)));
    }

    private Uni<ValidationResult> validate(DryRunTarget target, String body, String replaces) {
        byte[] json = body.getBytes(StandardCharsets.UTF_8);
        ValidatedMethod endpoint = target.endpoint();
        RunOptions options =
                endpoint == null ? new RunOptions() : conventions.options(endpoint, key(endpoint, replaces));
        options.setLabel("Dry run of " + target.label());
        if (endpoint == null) {
            BindingResult bound = engine.binder()
                    .bind(json, requireNonNull(target.model()), engine.mapper().reader());
            return engine.run(RunInput.of(bound), options);
        }
        if (endpoint.isPatch() && options.replacesRecord() && JsonBody.parse(json) instanceof ObjectNode patch) {
            new MergePatch<>(patch, requireNonNull(endpoint.body()).type(), null, null)
                    .registerMerge(options, engine, ValidationSettings.isCompatible(), RunInput::of);
        }
        BindingResult bound =
                binding.bind(json, endpoint, requireNonNull(endpoint.body()).type());
        boolean creating = endpoint.declarations().httpMethod().equals(Optional.of("POST"));
        return engine.run(new RunInput(bound, List.of(), null, -1, creating), options);
    }

    private @Nullable Object key(ValidatedMethod endpoint, String text) {
        ReplacesRule replacesRule = endpoint.replacesRule();
        if (replacesRule == null || text.isBlank()) {
            return null;
        }
        List<Property> parts = replacesRule.parts();
        String[] texts = text.split(",", parts.size());
        if (texts.length < parts.size()) {
            throw new IllegalArgumentException("The key has " + parts.size() + " parts; put commas between them");
        }
        Object[] values = new Object[texts.length];
        Arrays.setAll(
                values,
                n -> engine.mapper().convertValue(texts[n].strip(), parts.get(n).type()));
        return values.length == 1 ? values[0] : Key.of(values);
    }

    private Map<String, DryRunTarget> all() {
        Map<String, DryRunTarget> targets = new LinkedHashMap<>();
        for (MethodDeclarations method : ModelCatalog.methods(engine)) {
            ValidatedMethod.of(method.type(), method.method(), engine.models())
                    .filter(validated -> method.isEndpoint() && validated.body() != null)
                    .ifPresent(validated -> targets.put(
                            method.type().getName() + " " + method.method(),
                            new DryRunTarget(
                                    method.httpMethod().orElseThrow() + " " + validated.label(), validated, null)));
        }
        ModelCatalog.classes(engine)
                .forEach(type -> targets.put(type.getName(), new DryRunTarget(type.getSimpleName(), null, type)));
        return targets;
    }
}
