package dev.forecheck.validation.internal.model;

import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.rules.RuleAnnotation;
import dev.forecheck.validation.internal.rules.TargetResolver;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** What the library needs to know of entities. It knows no database itself; the extension provides this service. */
public interface EntityMapping extends TargetResolver {
    /**
     * A rule without a lookup class.
     *
     * @param owner the class of the annotated property; null for a parameter
     * @param valueType the type inside any containers
     */
    record EntityRule(RuleAnnotation annotation, @Nullable Class<?> owner, String property, Class<?> valueType) {}

    static EntityMapping load() {
        return ServiceLoader.load(EntityMapping.class).findFirst().orElseGet(NoEntities::new);
    }

    boolean isEntity(Class<?> type);

    /** The {@link EntityField#normalize normalised} id, or null if the entity has none yet. A proxy is not loaded. */
    @Nullable
    Object idOf(Object entity);

    /** The name of the entity's id property. */
    String idName(Class<?> entity);

    /** Whether storing the owner also stores the entities in this property. */
    boolean cascadesTo(Class<?> owner, String property);

    /** Whether the entities in this property are the owner's children: stored along with it, and shared with no other. */
    default boolean owns(Class<?> owner, String property) {
        return false;
    }

    /** The property by which the entities in this one lead back to their owner, if they have the column. */
    default Optional<String> backReference(Class<?> owner, String property) {
        return Optional.empty();
    }

    /** Whether the property is the entity's id, or a part of it. */
    default boolean isId(Class<?> entity, String property) {
        return false;
    }

    default boolean isVersion(Class<?> entity, String property) {
        return false;
    }

    /** Whether Hibernate or the database gives the property its value. */
    default boolean isGenerated(Class<?> entity, String property) {
        return false;
    }

    /** The value itself, or the entity behind a proxy. Null for a proxy or a collection that is not loaded. */
    default @Nullable Object unproxyIfLoaded(Object value) {
        return value;
    }

    /** What the mapping knows under the name that the database has given to a unique constraint or a foreign key. */
    default List<MappedConstraint> constraintsNamed(String name) {
        return List.of();
    }

    /** The entity's single-valued fields, with those of its embeddables. */
    default List<MappedColumn> columnsOf(Class<?> entity) {
        return List.of();
    }

    /** The fields of each unique column, unique constraint, natural id and assigned id. */
    default List<List<EntityField>> uniqueKeysOf(Class<?> entity) {
        return List.of();
    }

    /** For the plain jar. */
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
