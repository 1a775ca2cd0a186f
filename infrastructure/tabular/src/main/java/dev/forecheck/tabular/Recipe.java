package dev.forecheck.tabular;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a file's cells become the values of the known columns, in this order. Maps and sets name known columns.
 *
 * @param headerless whether the first row is a record, and columns are named by their letters
 * @param edits what stands in a cell instead, by its address, such as {@code C14}
 * @param empty texts that are no value
 * @param replacements from a whole value, whatever its case, to another
 * @param percent where bare numbers are per cent
 * @param shares where a header with a per cent sign says the same
 * @param compared columns that are never stored, and so have no say in the file's formats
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
        Set<String> compared) {
    /** A known column of this name stands in for the {@link #NAME_PARTS}. */
    public static final String FULL_NAME = "fullName";

    public static final List<String> NAME_PARTS = List.of("firstName", "lastName");

    static final Recipe NONE =
            new Recipe(false, Map.of(), Set.of(), Map.of(), Map.of(), Map.of(), Set.of(), Set.of(), Set.of());

    /** Returns a copy of this recipe that has the given cell edits in place of its own. */
    public Recipe withEdits(Map<String, String> edits) {
        return new Recipe(headerless, edits, empty, templates, defaults, replacements, percent, shares, compared);
    }
}
