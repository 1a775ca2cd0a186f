package dev.forecheck.tabular;

/**
 * Describes a column that the caller expects in a file or writes to one. The rest of this API calls it an expected (or
 * known) column, to tell it from the columns that a file actually has.
 *
 * @param required whether a row needs a value in this column to be a record
 */
public record Column(String name, Type type, boolean required) {
    /** Names the type to which the cells of a column are converted. */
    public enum Type {
        TEXT,
        WHOLE,
        DECIMAL,
        DATE,
        BOOLEAN,
        /** A column of this type takes any JSON value. In a CSV or workbook cell, the value is written as JSON text. */
        JSON
    }

    public Column(String name, Type type) {
        this(name, type, false);
    }

    boolean isNumeric() {
        return type == Type.WHOLE || type == Type.DECIMAL;
    }
}
