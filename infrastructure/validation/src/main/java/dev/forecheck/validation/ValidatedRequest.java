package dev.forecheck.validation;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Inject this into a {@link Validated} endpoint to reuse what validation loaded. */
@RequestScoped
public class ValidatedRequest implements Loaded {
    private final List<Violation> bindingErrors = new ArrayList<>();
    private @Nullable Candidate<?> body;
    private @Nullable Report<?> report;

    ValidatedRequest() {}

    @Override
    public <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup) {
        return requireNonNull(report, "No @Validated endpoint has run in this request")
                .found(lookup);
    }

    public List<Violation> warnings() {
        return report == null ? List.of() : report.warnings();
    }

    void bound(Candidate<?> body) {
        this.body = body;
        bindingErrors.addAll(body.known);
    }

    void refused(Violation parameter) {
        bindingErrors.add(parameter);
    }

    void judged(Report<?> report) {
        this.report = report;
    }

    boolean hasBody() {
        return body != null;
    }

    Candidate<Invocation> candidate(Invocation call, @Nullable Object stored) {
        return new Candidate<>(call, body == null ? null : body.document, List.copyOf(bindingErrors), stored, -1);
    }
}
