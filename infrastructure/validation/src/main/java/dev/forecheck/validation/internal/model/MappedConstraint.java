package dev.forecheck.validation.internal.model;

import java.util.List;

/** A unique constraint or a foreign key that an entity's mapping declares, with the fields that map to its columns. */
public record MappedConstraint(Class<?> entity, List<EntityField> fields) {}
