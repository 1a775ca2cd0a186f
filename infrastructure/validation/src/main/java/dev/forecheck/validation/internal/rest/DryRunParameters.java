package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.DryRun;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Violation;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;

/** Reads whether a request to a validated endpoint asks for a dry run. */
final class DryRunParameters {
    private static final Set<String> READ_METHODS = Set.of("GET", "HEAD", "OPTIONS");
    private static final Pattern DRY_RUN_TYPO = Pattern.compile("(?!dryRun$)(?i)dry[-_]?run");

    private DryRunParameters() {}

    /**
     * Returns the dry run that the request asks for, if any, and throws a 422 for ambiguous or misspelt parameters. A
     * sub-resource locator leaves the dry run to the endpoint behind it.
     *
     * @param declared whether the method has a parameter of this name
     * @param declaredParametersWin whether such a method keeps {@code dryRun} and {@code only} for its own use
     */
    static Optional<DryRun> of(
            ResteasyReactiveRequestContext http, Predicate<String> declared, boolean declaredParametersWin) {
        if (http.serverRequest().query() == null
                || READ_METHODS.contains(http.getMethod())
                || http.getTarget().getHttpMethod() == null) {
            return Optional.empty();
        }
        MultivaluedMap<String, String> query = http.getUriInfo().getQueryParameters();
        Function<String, List<String>> values =
                name -> declaredParametersWin && declared.test(name) ? List.of() : query.getOrDefault(name, List.of());
        Optional<DryRun> dryRun = DryRun.of(values.apply("dryRun"), values.apply("only"));
        for (String name : query.keySet()) {
            // A typo such as "dry_run" is rejected, since ignoring it would store what the caller only meant to try.
            if (DRY_RUN_TYPO.matcher(name).matches() && !declared.test(name)) {
                throw Problem.invalid(Violation.error("unknown_field")
                        .variant("parameter")
                        .param("name", name)
                        .suggesting(List.of("dryRun"))
                        .atParameter(name));
            }
        }
        return dryRun;
    }
}
