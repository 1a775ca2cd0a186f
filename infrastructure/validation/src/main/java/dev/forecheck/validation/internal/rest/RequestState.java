package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.Violation;
import dev.forecheck.validation.internal.binding.BindingResult;
import dev.forecheck.validation.internal.engine.RunInput;
import dev.forecheck.validation.internal.engine.ValidationResult;
import dev.forecheck.validation.internal.model.MethodCall;
import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the validation state of the current request: the bound body, the parameter errors and the result. */
@RequestScoped
public class RequestState {
    private final List<Violation> parameterErrors = new ArrayList<>();
    private @Nullable BindingResult body;
    private @Nullable Supplier<BindingResult> secondBinding;
    private @Nullable ValidationResult result;
    private @Nullable CompletableFuture<ValidationResult> earlyResult;
    private @Nullable Object calledEndpoint;

    RequestState() {}

    public void setBody(BindingResult read) {
        body = read;
    }

    /**
     * Records that the request body was bound on the fast path, which does not track where each value is in the JSON.
     *
     * @param withLocations binds the body again with locations, in case there is something to report about it
     */
    public void setFastBoundBody(Supplier<BindingResult> withLocations) {
        secondBinding = withLocations;
    }

    /**
     * Binds the request body again, this time tracking where each value is in the JSON, if the first binding did not.
     * Returns null if no second binding is needed.
     */
    @Nullable
    BindingResult bindWithLocations() {
        Supplier<BindingResult> binding = secondBinding;
        if (binding == null) {
            return null;
        }
        secondBinding = null;
        body = binding.get();
        return body;
    }

    public void addParameterError(Violation parameter) {
        parameterErrors.add(parameter);
    }

    /** Returns the validation result of the request, or null until an endpoint has accepted it. */
    public @Nullable ValidationResult result() {
        return result;
    }

    void setResult(ValidationResult accepted) {
        result = accepted;
    }

    /** Returns whether a parameter or a part of the body could not be bound. */
    boolean hasErrors() {
        return !parameterErrors.isEmpty() || (body != null && !body.errors().isEmpty());
    }

    boolean hasBody() {
        return body != null || secondBinding != null;
    }

    /**
     * Returns true for the first call of each endpoint or locator in the request. A further call of the same method is
     * treated as an ordinary bean call.
     */
    boolean markFirstCall(Object endpoint) {
        boolean first = calledEndpoint != endpoint;
        calledEndpoint = endpoint;
        return first;
    }

    @Nullable
    CompletableFuture<ValidationResult> earlyResult() {
        return earlyResult;
    }

    void setEarlyResult(CompletableFuture<ValidationResult> future) {
        earlyResult = future;
    }

    RunInput input(MethodCall call, boolean creating) {
        BindingResult bound =
                body == null ? BindingResult.of(call) : new BindingResult(call, body.origins(), body.errors());
        return new RunInput(bound, List.copyOf(parameterErrors), null, -1, creating);
    }
}
