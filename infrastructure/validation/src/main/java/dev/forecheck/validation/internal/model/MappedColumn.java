package dev.forecheck.validation.internal.model;

/**
 * Describes which values an entity's mapping allows in one field.
 *
 * @param required whether the client must send a value, because the column needs one and nothing fills it in
 * @param updatable false if an update leaves the column as it is
 * @param length zero unless the column is text of a limited length
 * @param precision zero unless the column is a decimal with a stated precision or scale
 * @param reference whether the value must be a stored entity
 */
public record MappedColumn(
        EntityField field,
        boolean required,
        boolean updatable,
        int length,
        int precision,
        int scale,
        boolean reference) {}
