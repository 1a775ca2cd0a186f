package dev.forecheck.platform.imports.internal.options;

import dev.forecheck.tabular.Recipe;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Holds the import options that transform values after a file is parsed and before its records are validated.
 *
 * @param recipe the transformations that the file reader applies to the cells of every part
 * @param edits the replacement texts of the {@code cell} option, by part name and then by cell address
 * @param explicitFields the fields that a {@code map}, {@code set} or {@code default} option names
 * @param rounded the fields whose numbers are rounded to the decimals that they allow
 * @param matches the references that the file gives by name or e-mail address
 * @param distinct whether rows with the same key are merged into one record
 */
public record ValueOptions(
        Recipe recipe,
        Map<String, Map<String, String>> edits,
        Set<String> explicitFields,
        Set<String> rounded,
        List<NameMatch> matches,
        boolean distinct) {
    public Recipe recipeFor(String part) {
        return recipe.withEdits(edits.getOrDefault(part, Map.of()));
    }
}
