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

/** @param field a field's name, or {@code lines.discount} for a field of each line */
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

    /** The rule binds only where this field has this value; null stands for no value. */
    public record Condition(
            @NotBlank @Text @Nullable String field,
            @JsonProperty("equals") @Nullable JsonNode expected) {}
}
