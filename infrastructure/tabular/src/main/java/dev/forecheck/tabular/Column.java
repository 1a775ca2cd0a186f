package dev.forecheck.tabular;

/**
 * A column that the caller knows.
 *
 * @param required whether a row without a value here cannot be a record
 */
public record Column(String name, Type type, boolean required) {
    public enum Type {
        TEXT,
        WHOLE,
        DECIMAL,
        DATE,
        BOOLEAN,
        /** Any JSON value; in a cell, its JSON text. */
        JSON
    }

    public Column(String name, Type type) {
        this(name, type, false);
    }

    boolean isNumeric() {
        return type == Type.WHOLE || type == Type.DECIMAL;
    }
}
