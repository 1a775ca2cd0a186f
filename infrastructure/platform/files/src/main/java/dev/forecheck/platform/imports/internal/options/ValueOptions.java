package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.tabular.Recipe;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an import does between reading and the rules.
 *
 * @param edits by part, and then by a cell's address
 * @param chosen the fields that {@code map}, {@code set} or {@code default} name
 */
public record ValueOptions(
        Recipe recipe,
        Map<String, Map<String, String>> edits,
        Set<String> explicitFields,
        boolean round,
        List<NameMatch> matches,
        boolean distinct) {
    public Recipe recipeFor(String part) {
        return recipe.withEdits(edits.getOrDefault(part, Map.of()));
    }
}
