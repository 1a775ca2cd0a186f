package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.rules.RuleAnnotation;
import dev.forecheck.validation.internal.rules.TargetResolver;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Tells the library how entities are mapped. The library knows no database itself, so the Quarkus extension provides
 * this service.
 */
public interface EntityMapping extends TargetResolver {
    /**
     * A rule that names no lookup class, together with the property that it is on.
     *
     * @param owner the class of the annotated property; null for a parameter
     * @param valueType the type inside any containers
     */
    record EntityRule(RuleAnnotation annotation, @Nullable Class<?> owner, String property, Class<?> valueType) {}

    static EntityMapping load() {
        return ServiceLoader.load(EntityMapping.class).findFirst().orElseGet(NoEntities::new);
    }

    boolean isEntity(Class<?> type);

    /**
     * Returns the entity's {@link EntityField#normalize normalised} id, or null if it has none yet. A proxy is not
     * loaded for this.
     */
    @Nullable
    Object idOf(Object entity);

    /** Returns the name of the entity's id property. */
    String idName(Class<?> entity);

    /** Returns whether storing the owner cascades to the entities in this property. */
    boolean cascadesTo(Class<?> owner, String property);

    /**
     * Returns whether the entities in this property are the owner's children, which are stored with it and shared with
     * no other owner.
     */
    default boolean owns(Class<?> owner, String property) {
        return false;
    }

    /**
     * Returns the property by which the entities in this association refer back to their owner, if their side has the
     * foreign key.
     */
    default Optional<String> backReference(Class<?> owner, String property) {
        return Optional.empty();
    }

    /** Returns whether the property is the entity's id, or a part of it. */
    default boolean isId(Class<?> entity, String property) {
        return false;
    }

    default boolean isVersion(Class<?> entity, String property) {
        return false;
    }

    /** Returns whether Hibernate or the database generates the property's value. */
    default boolean isGenerated(Class<?> entity, String property) {
        return false;
    }

    /**
     * Returns the entity behind a proxy, and any other value as it is. Returns null for a proxy or a collection that is
     * not loaded.
     */
    default @Nullable Object unproxyIfLoaded(Object value) {
        return value;
    }

    /** Returns the mapped unique constraints and foreign keys that match a constraint name reported by the database. */
    default List<MappedConstraint> constraintsNamed(String name) {
        return List.of();
    }

    /** Returns the column mappings of the entity's single-valued fields, including those of its embeddables. */
    default List<MappedColumn> columnsOf(Class<?> entity) {
        return List.of();
    }

    /** Returns the fields of each unique column, unique constraint, natural id and assigned id of the entity. */
    default List<List<EntityField>> uniqueKeysOf(Class<?> entity) {
        return List.of();
    }

    /** The mapping that is used without the Quarkus extension. It knows no entities, and rejects every rule on one. */
    final class NoEntities implements EntityMapping {
        @Override
        public LookupTarget target(EntityRule rule) {
            return new LookupTarget.Invalid(
                    "name a lookup class, or depend on quarkus-forecheck for rules on entities");
        }

        @Override
        public boolean isEntity(Class<?> type) {
            return false;
        }

        @Override
        public @Nullable Object idOf(Object entity) {
            return null;
        }

        @Override
        public String idName(Class<?> entity) {
            return "id";
        }

        @Override
        public boolean cascadesTo(Class<?> owner, String property) {
            return false;
        }
    }
}
