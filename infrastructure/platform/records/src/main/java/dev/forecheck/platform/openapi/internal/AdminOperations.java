package dev.forecheck.platform.openapi.internal;

import dev.forecheck.platform.openapi.Oas;
import dev.forecheck.platform.resource.Idempotency;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Describes what the operations for an undo, a merge and an erasure have in common. */
public final class AdminOperations {
    private AdminOperations() {}

    /**
     * Returns an operation with one path parameter.
     *
     * @param dryRunMembers says what a dry run answers besides {@code valid} and {@code warnings}
     */
    public static Operation of(
            String context, String id, String summary, Parameter target, Schema result, String dryRunMembers) {
        Operation operation = Oas.operation(
                context,
                id,
                summary + "; needs the admin role",
                "200",
                Oas.response("Done").content(Oas.content(Oas.JSON, result)));
        operation
                .getResponses()
                .addAPIResponse("404", Oas.problem("Nothing has this " + target.getName()))
                .addAPIResponse("409", Oas.problem("The state of the records forbids it"));
        return operation
                .addParameter(target)
                .addParameter(Oas.query(
                        "dryRun", Oas.flag(), "Change nothing, and answer `valid`, `warnings`, " + dryRunMembers))
                .addParameter(Oas.parameter(
                        Parameter.In.HEADER,
                        Idempotency.HEADER,
                        Oas.text().maxLength(255),
                        "A retry within a day replays the first result"));
    }

    /** Adds the parameters that loosen or tighten the rules, for an operation that validates records. */
    public static Operation validating(Operation operation) {
        return operation
                .addParameter(Oas.query("history", Oas.flag(), "Rules about today's business only warn"))
                .addParameter(Oas.query("strict", Oas.flag(), "Warnings count as errors"));
    }
}
