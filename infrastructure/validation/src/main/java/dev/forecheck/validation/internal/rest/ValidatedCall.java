package dev.forecheck.validation.internal.rest;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.validation.DryRun;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.binding.JsonSyntax;
import dev.forecheck.validation.internal.compatible.CompatibleCall;
import dev.forecheck.validation.internal.engine.Engine;
import dev.forecheck.validation.internal.engine.RunInput;
import dev.forecheck.validation.internal.engine.RunOptions;
import dev.forecheck.validation.internal.engine.ValidationResult;
import dev.forecheck.validation.internal.loading.CallerThread;
import dev.forecheck.validation.internal.model.MethodCall;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.patch.MergePatch;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import io.smallrye.mutiny.Uni;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.security.Principal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jspecify.annotations.Nullable;

/** One call of a {@code @Validated} method. It validates the arguments, and decides whether the method may run. */
final class ValidatedCall {
    private final Services services;
    private final ValidatedMethod method;
    private final MethodCall call;
    private final @Nullable EndpointContext endpoint;

    /**
     * This field holds the method's arguments as the engine validates them: with a patch merged into the stored record,
     * or with a body that has been bound a second time to locate its errors.
     */
    private MethodCall effectiveCall;

    /**
     * This object reports the call's errors as plain Quarkus would, in compatible mode. It is null in the default mode.
     */
    private final @Nullable CompatibleCall compatible;

    /** Holds the beans and the setting that all validated calls of the application share. */
    record Services(Engine engine, AppliedConventions conventions, Validator validator, boolean compatible) {}

    /** Holds the HTTP request and its state, which a call has only if the method is called as an endpoint. */
    record EndpointContext(ResteasyReactiveRequestContext http, RequestState state, UnaryOperator<Locale> locales) {}

    ValidatedCall(
            Services services,
            ValidatedMethod method,
            Object target,
            @Nullable Object[] arguments,
            @Nullable EndpointContext endpoint) {
        this.services = services;
        this.method = method;
        this.call = new MethodCall(target, method.method(), method.parameters(), Arrays.asList(arguments), null);
        this.effectiveCall = call;
        this.endpoint = endpoint;
        this.compatible = services.compatible()
                ? new CompatibleCall(services.validator(), call, method.annotation(), endpoint != null, this::language)
                : null;
    }

    ValidatedMethod method() {
        return method;
    }

    Engine engine() {
        return services.engine();
    }

    boolean isEndpoint() {
        return endpoint != null;
    }

    /**
     * Returns the validation result that the request waited for before the method was invoked, or null if it has not
     * been validated yet.
     */
    @Nullable
    CompletableFuture<ValidationResult> earlyResult() {
        return endpoint == null ? null : endpoint.state().earlyResult();
    }

    boolean isCompatible() {
        return compatible != null;
    }

    /**
     * Validates the call's arguments in a full validation run.
     *
     * @param caller the thread that waits for the result, or null if none does
     */
    Uni<ValidationResult> validate(@Nullable CallerThread caller) {
        Uni<ValidationResult> result = Uni.createFrom().deferred(() -> {
            RunOptions options = options();
            if (caller != null) {
                options.setCaller(caller);
            }
            mergeIfPatch(options);
            return engine().run(input(), options);
        });
        return compatible == null
                ? result
                : compatible.retryWithoutUnknownRecord(result, () -> method.isPatch() || dryRun().isPresent());
    }

    /** Returns the exception to throw for a failure of the method itself, which only compatible mode may change. */
    Throwable translateFailure(Throwable failure) {
        return compatible == null ? failure : compatible.translateFailure(failure);
    }

    /**
     * Returns the validation result for a call that has only constraints that need no data, and meets them. Returns
     * null for any other call, which needs {@link #validate}.
     */
    @Nullable
    ValidationResult tryFastPath() {
        if (!method.fastPathEligible()
                || lacksBody()
                || (endpoint != null && endpoint.state().hasErrors())) {
            return null;
        }
        try {
            return engine().tryFastPath(call);
        } catch (RuntimeException thrownAgainByTheRun) {
            return null;
        }
    }

    RunInput input() {
        if (endpoint == null) {
            return RunInput.of(BindingResult.of(effectiveCall));
        }
        boolean creating = endpoint.http().getMethod().equals("POST");
        BindingResult again = endpoint.state().bindWithLocations();
        if (again != null) {
            effectiveCall = call.with(requireNonNull(method.body()), again.value());
        }
        return endpoint.state().input(effectiveCall, creating);
    }

    /**
     * Acts on the validation result, and returns if the call may proceed. Otherwise it throws the call's errors, or the
     * response to a dry run.
     */
    void applyResult(ValidationResult result) {
        DryRun dryRun = dryRun().orElse(null);
        if (dryRun != null) {
            throw dryRunResponse(dryRun, result);
        }
        if (compatible != null && compatible.deferRejection(result)) {
            return;
        }
        throwIfInvalid(result);
        if (endpoint != null) {
            endpoint.state().setResult(result);
        }
    }

    /** Throws a 422 if the result has errors, or a {@code ConstraintViolationException} in compatible mode. */
    void throwIfInvalid(ValidationResult result) {
        if (compatible != null) {
            compatible.throwIfInvalid(result);
        }
        result.orThrow();
    }

    /**
     * In compatible mode, returns whether plain Bean Validation rejects the arguments, and if so leaves the rejection
     * to Quarkus' own method validation.
     */
    boolean deferRejectionIfInvalid() {
        return compatible != null && compatible.deferRejectionIfInvalid();
    }

    /** Returns the violations that Quarkus' own method validation should report for these arguments. */
    Set<ConstraintViolation<?>> pendingViolations(@Nullable Object[] arguments) {
        return compatible == null ? Set.of() : compatible.pendingViolations(arguments);
    }

    private RunOptions options() {
        ReplacesRule replacesRule = method.replacesRule();
        boolean recordIsUnknown = compatible != null && compatible.recordIsUnknown();
        RunOptions options = services.conventions()
                .options(method, replacesRule == null || recordIsUnknown ? null : replacesRule.keyIn(call));
        if (isCompatible()) {
            options.allowUnstorableText();
        }
        if (endpoint == null) {
            return options;
        }
        if (lacksBody()) {
            throw JsonSyntax.bodyRequired();
        }
        // The dry-run parameters are parsed here so that invalid ones are rejected before anything is looked up.
        dryRun();
        Principal user = endpoint.http().getSecurityContext().getUserPrincipal();
        if (user != null) {
            options.addFact(user);
        }
        options.setLocaleSelector(endpoint.locales());
        return options;
    }

    private void mergeIfPatch(RunOptions options) {
        if (!method.isPatch()
                || !(call.arguments().get(method.declarations().patchIndex()) instanceof MergePatch<?> patch)) {
            return;
        }
        if (!options.replacesRecord()) {
            if (endpoint == null || !endpoint.state().hasErrors()) {
                throw new Problem(404, "not-found");
            }
            return;
        }
        patch.registerMerge(options, engine(), isCompatible(), merged -> {
            effectiveCall = call.withMerged(merged.value());
            if (endpoint == null) {
                return RunInput.of(new BindingResult(effectiveCall, merged.origins(), merged.errors()));
            }
            endpoint.state().setBody(merged);
            return endpoint.state().input(effectiveCall, false);
        });
    }

    private boolean lacksBody() {
        Property body = method.body();
        return endpoint != null
                && body != null
                && !body.exempt()
                && call.arguments().get(body.ordinal()) == null
                && (!isCompatible() || method.isPatch())
                && !endpoint.state().hasBody()
                && !method.optionalBody();
    }

    private Optional<DryRun> dryRun() {
        return endpoint == null
                ? Optional.empty()
                : DryRunParameters.of(
                        endpoint.http(), name -> method.declaresParameter(name, engine().models()), isCompatible());
    }

    private RuntimeException dryRunResponse(DryRun dryRun, ValidationResult result) {
        if (isCompatible() && dryRun.only().isEmpty()) {
            throwIfInvalid(result);
        }
        try {
            ObjectNode valid = dryRun.answer(result.errors(), result.warnings(), language());
            return new WebApplicationException(
                    Response.ok(valid, MediaType.APPLICATION_JSON_TYPE).build());
        } catch (Problem invalid) {
            return compatible == null ? invalid : compatible.dryRunRejection(result, invalid.errors());
        }
    }

    private Locale language() {
        ResteasyReactiveRequestContext http = endpoint == null ? ValidatedMethods.currentRequest() : endpoint.http();
        return http == null ? Locale.ENGLISH : ValidatedMethods.language(http);
    }
}
