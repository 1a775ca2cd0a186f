package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.table.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Builds a value from literal text and the cells of a file's columns, as in <code>{First} {Last}</code>.
 *
 * @param literals the texts before, between and after the placeholders, so there is one more than there are columns
 * @param columns the headers that the placeholders name
 */
public record Template(List<String> literals, List<String> columns) {
    /**
     * Parses a template, in which a doubled brace stands for a literal brace. The result is empty if a placeholder is
     * never closed or has no name.
     */
    public static Optional<Template> parse(String text) {
        List<String> literals = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            boolean doubled = text.startsWith("{{", at) || text.startsWith("}}", at);
            if (doubled || text.charAt(at) != '{') {
                literal.append(text.charAt(at));
                at += doubled ? 2 : 1;
                continue;
            }
            int end = text.indexOf('}', at);
            if (end < 0 || text.substring(at + 1, end).isBlank()) {
                return Optional.empty();
            }
            columns.add(Cell.trim(text.substring(at + 1, end)));
            literals.add(literal.toString());
            literal.setLength(0);
            at = end + 1;
        }
        literals.add(literal.toString());
        return Optional.of(new Template(List.copyOf(literals), List.copyOf(columns)));
    }
}
