package dev.forecheck.platform.rules;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

/**
 * Holds a stored rule as an administrator sends it to a context's {@code rules} route.
 *
 * @param code the rule's key, which is also the code of the violations that it reports
 * @param resource the name of the resource whose records the rule validates
 * @param field the name of a field, or a path such as {@code lines.discount} for a field of each line
 * @param check the kind of constraint
 * @param value the bound, list of values or pattern that the check needs; {@code required} needs none
 * @param severity whether a violation is an error or a warning
 * @param message the text that replaces the default message of a violation, in every language
 * @param when the condition under which the rule applies, or null if it always applies
 * @param site the site to whose callers the rule is restricted, or null if it applies to all callers
 */
public record RuleInput(
        @NotBlank @Code @Nullable String code,
        @NotBlank @Code @Nullable String resource,
        @NotBlank @Text @Nullable String field,
        @NotNull @Nullable Check check,
        @Nullable JsonNode value,
        @Default("\"error\"") @Nullable Severity severity,
        @Text @Nullable String message,
        @Valid @Nullable Condition when,
        @Code @Nullable String site)
        implements RecordInput {

    /**
     * Restricts a stored rule to the records or lines in which a field has a certain value.
     *
     * @param field the name or path of the field to compare
     * @param expected the value that the field must have, called {@code equals} in JSON; null means that it must be
     *     empty
     */
    public record Condition(
            @NotBlank @Text @Nullable String field,
            @JsonProperty("equals") @Nullable JsonNode expected) {}
}
