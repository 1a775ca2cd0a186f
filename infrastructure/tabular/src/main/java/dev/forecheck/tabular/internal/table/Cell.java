package dev.forecheck.tabular.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * Holds the raw content of a cell, before it is converted to a column's type. Null markers, spreadsheet errors and
 * escaping apostrophes are recognized only in cells of the kind {@link Kind#USER_INPUT}.
 */
public record Cell(Kind kind, String text) {
    /** A cell may have as many characters as Excel allows. Only nested JSON may be longer. */
    public static final int MAX_LENGTH = 32_767;

    public static final Cell ABSENT = new Cell(Kind.ABSENT, "");
    public static final Cell EMPTY = new Cell(Kind.USER_INPUT, "");
    public static final Cell UNCALCULATED = new Cell(Kind.UNCALCULATED, "=");

    /** Says where a cell's text came from, which determines how the text is parsed. */
    public enum Kind {
        /** The row does not have the cell at all, as when a JSON object lacks a member. */
        ABSENT('a'),
        /** The cell holds text that a person may have typed, as in a CSV file or in a text cell of a workbook. */
        USER_INPUT('t'),
        /**
         * The cell holds text that is taken literally, such as a JSON string. In it, {@code NULL} and a leading
         * apostrophe have no special meaning.
         */
        LITERAL('l'),
        /** The cell holds a number with a decimal point, whatever separator the file's texts use. */
        NUMBER('n'),
        /** The cell is a date cell of a workbook, and its text is in ISO 8601. */
        DATE('d'),
        /** The cell holds an ISO 8601 date whose day and month a spreadsheet had swapped, and that was corrected. */
        SWAPPED_BACK('s'),
        /** The cell holds a number with a decimal point, followed by the percent sign that its format displays. */
        PERCENT('p'),
        /** The cell holds a number with a decimal point, a space, and the currency that its format displays. */
        MONEY('m'),
        /** The cell holds a JSON object, array or boolean, as JSON text. */
        JSON('j'),
        /** The cell holds a formula that was saved without its result. */
        UNCALCULATED('u');

        private static final List<Kind> ALL = List.of(values());

        /** This character identifies the kind of a cell in a row that is stored on disk. */
        final char tag;

        Kind(char tag) {
            this.tag = tag;
        }

        static Kind ofTag(char tag) {
            for (Kind kind : ALL) {
                if (kind.tag == tag) {
                    return kind;
                }
            }
            throw new IllegalArgumentException("No kind has the tag " + tag);
        }
    }

    public static Cell userInput(String text) {
        String trimmed = trim(text);
        return trimmed.isEmpty() ? EMPTY : new Cell(Kind.USER_INPUT, trimmed);
    }

    public static Cell ofFlag(boolean flag) {
        return userInput(flag ? "TRUE" : "FALSE");
    }

    /** Returns the cell for a spreadsheet error. An error of an unknown name becomes {@code #VALUE!}. */
    public static Cell ofError(String name) {
        return userInput(Escapes.isError(name) ? name : "#VALUE!");
    }

    public static Cell of(JsonNode member) {
        if (member.isMissingNode() || member.isNull()) {
            return member.isNull() ? EMPTY : ABSENT;
        }
        return member.isTextual()
                ? new Cell(Kind.LITERAL, member.textValue())
                : new Cell(member.isNumber() ? Kind.NUMBER : Kind.JSON, member.toString());
    }

    /** Returns the cell's text without the escaping, such as a leading apostrophe, that only marks it as text. */
    public String unescapedText() {
        return kind == Kind.USER_INPUT ? Escapes.unescape(text) : text;
    }

    /** Returns whether the cell is blank, or is user input that spells a null marker such as {@code NULL}. */
    public boolean hasNoValue() {
        return kind == Kind.USER_INPUT ? Escapes.meansNoValue(text) : text.isBlank();
    }

    /** Returns the number of a {@link Kind#MONEY} cell, and the whole text of any other. */
    public String amount() {
        return kind == Kind.MONEY ? text.substring(0, text.indexOf(' ')) : text;
    }

    /** Returns the currency of a {@link Kind#MONEY} cell, and the empty string for any other. */
    public String currency() {
        return kind == Kind.MONEY ? text.substring(text.indexOf(' ') + 1) : "";
    }

    public boolean isError() {
        return kind == Kind.UNCALCULATED || (kind == Kind.USER_INPUT && Escapes.isError(text));
    }

    public boolean hasPercentSign() {
        return text.indexOf('%') >= 0 || text.indexOf('％') >= 0;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Removes leading and trailing white space, including the non-breaking spaces that {@link String#strip} keeps. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
    }
}
