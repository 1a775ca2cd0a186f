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

/** What validation has learnt of the current request. */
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

    /** @param withPlaces binds the body once more, for the case that there is something to report about it */
    public void setFastBoundBody(Supplier<BindingResult> withLocations) {
        secondBinding = withLocations;
    }

    /** Null unless the body has so far been bound without its places. */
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

    /** Null until an endpoint has accepted the request. */
    public @Nullable ValidationResult result() {
        return result;
    }

    void setResult(ValidationResult accepted) {
        result = accepted;
    }

    /** Whether a parameter or a part of the body could not be read. */
    boolean hasErrors() {
        return !parameterErrors.isEmpty() || (body != null && !body.errors().isEmpty());
    }

    boolean hasBody() {
        return body != null || secondBinding != null;
    }

    /** True once for each endpoint or locator of the request; a further call of its method is an ordinary one. */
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
