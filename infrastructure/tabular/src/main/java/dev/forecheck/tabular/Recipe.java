package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.names.FullName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Describes how a file's cells are transformed into the values of the expected columns. The steps apply in the order of
 * the parameters. From {@code templates} on, the keys of the maps and the elements of the sets are names of expected
 * columns.
 *
 * @param headerless whether the first row is already a record, in which case columns are named by their letters
 * @param edits the texts that replace single cells, by cell address such as {@code C14}
 * @param empty the texts that count as an empty cell
 * @param templates the templates that build a column's value from the file's columns or from a constant
 * @param defaults the texts to use where a column has no value
 * @param replacements the substitutions for each column, which match a whole value and ignore its case
 * @param percent the columns in which a number without a percent sign is a percentage
 * @param shares the columns that are treated like those in {@code percent} if their header has a percent sign
 * @param compared the columns that are only compared and never stored, which format detection therefore ignores
 * @param nameOrder the order of the parts of a {@link #FULL_NAME}, or null if it depends on the name's script
 */
public record Recipe(
        boolean headerless,
        Map<String, String> edits,
        Set<String> empty,
        Map<String, Template> templates,
        Map<String, String> defaults,
        Map<String, Map<String, String>> replacements,
        Set<String> percent,
        Set<String> shares,
        Set<String> compared,
        @Nullable NameOrder nameOrder) {
    /** The value of an expected column with this name is split to fill the columns in {@link #NAME_PARTS}. */
    public static final String FULL_NAME = "fullName";

    /** These are the expected columns into which a {@link #FULL_NAME} is split. */
    public static final List<String> NAME_PARTS = List.of("firstName", "lastName");

    static final Recipe NONE =
            new Recipe(false, Map.of(), Set.of(), Map.of(), Map.of(), Map.of(), Set.of(), Set.of(), Set.of());

    /**
     * Creates transformation rules without a name order, so that the script of each full name, such as Latin or
     * Chinese, decides whether its family name comes first.
     */
    public Recipe(
            boolean headerless,
            Map<String, String> edits,
            Set<String> empty,
            Map<String, Template> templates,
            Map<String, String> defaults,
            Map<String, Map<String, String>> replacements,
            Set<String> percent,
            Set<String> shares,
            Set<String> compared) {
        this(headerless, edits, empty, templates, defaults, replacements, percent, shares, compared, null);
    }

    /**
     * Returns a copy of these transformation rules in which the given edits, which replace the texts of single cells,
     * take the place of the current ones.
     */
    public Recipe withEdits(Map<String, String> edits) {
        return new Recipe(
                headerless, edits, empty, templates, defaults, replacements, percent, shares, compared, nameOrder);
    }

    /** Splits a person's name as a {@link #FULL_NAME} is split, into the values of the {@link #NAME_PARTS}. */
    public List<String> splitName(String fullName) {
        FullName name = FullName.split(fullName, nameOrder);
        return List.of(name.first(), name.last());
    }
}
