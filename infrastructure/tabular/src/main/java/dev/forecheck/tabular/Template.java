package dev.forecheck.tabular;

import dev.forecheck.tabular.internal.table.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Literal text around the values of columns, as in <code>{First} {Last}</code>.
 *
 * @param literals one more than there are columns
 */
public record Template(List<String> literals, List<String> columns) {
    /** Doubled braces stand for themselves. Empty if a brace is never closed or names nothing. */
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
