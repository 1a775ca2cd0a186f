package dev.forecheck.quarkus.internal.entities;

import static java.util.Objects.requireNonNull;

import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.MappedColumn;
import dev.forecheck.validation.internal.model.MappedConstraint;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.rules.EntityKey.RuleKind;
import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.rules.RuleAnnotation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the mapping of entities from their JPA annotations alone, so that rules on entities can be checked during the
 * build.
 */
public final class JpaMapping implements EntityMapping {
    private static final ClassValue<Boolean> IS_ENTITY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return MethodDeclarations.hierarchy(type).stream()
                    .anyMatch(owner -> annotation(owner, "Entity").isPresent());
        }
    };

    @Override
    public LookupTarget target(EntityRule rule) {
        try {
            RuleAnnotation written = rule.annotation();
            String field =
                    written.field().isEmpty() && written.kind() == RuleKind.UNIQUE ? rule.property() : written.field();
            Class<?> entity = entityOf(rule, field);
            MappedField id = MappedField.idOf(entity);
            if (id.columns().isEmpty()) {
                throw new MappingMistake(entity.getSimpleName() + " has no @Id field; name a lookup class instead");
            }
            List<MappedField> fields = new ArrayList<>();
            fields.add(field.isEmpty() ? id : MappedField.resolve(entity, field));
            for (String part : written.scope()) {
                fields.add(MappedField.resolve(entity, part));
            }
            if (written.ignoreCase() && fields.get(0).columns().size() > 1) {
                throw new MappingMistake("ignoreCase needs a field of text, and this one has several columns");
            }
            return new MappedEntityKey(entity, written, fields);
        } catch (MappingMistake mistake) {
            return new LookupTarget.Invalid(requireNonNull(mistake.getMessage()));
        }
    }

    @Override
    public boolean isEntity(Class<?> type) {
        return isEntityClass(type);
    }

    @Override
    public @Nullable Object idOf(Object entity) {
        return MappedField.idOf(entity.getClass()).valueIn(entity);
    }

    @Override
    public String idName(Class<?> entity) {
        return PersistentAttribute.of(entity).values().stream()
                .filter(PersistentAttribute::isId)
                .map(PersistentAttribute::name)
                .findFirst()
                .orElse("id");
    }

    @Override
    public boolean cascadesTo(Class<?> owner, String property) {
        return attribute(owner, property).filter(PersistentAttribute::cascades).isPresent();
    }

    @Override
    public boolean owns(Class<?> owner, String property) {
        return attribute(owner, property)
                .filter(one -> one.cascades() && one.hasJpaAnnotation("OneToMany", "OneToOne"))
                .isPresent();
    }

    @Override
    public Optional<String> backReference(Class<?> owner, String property) {
        return attribute(owner, property).map(PersistentAttribute::mappedBy).filter(name -> !name.isEmpty());
    }

    @Override
    public boolean isId(Class<?> entity, String property) {
        return attribute(entity, property).filter(PersistentAttribute::isId).isPresent();
    }

    @Override
    public boolean isVersion(Class<?> entity, String property) {
        return attribute(entity, property)
                .filter(one -> one.hasJpaAnnotation("Version"))
                .isPresent();
    }

    @Override
    public boolean isGenerated(Class<?> entity, String property) {
        return attribute(entity, property)
                .filter(PersistentAttribute::isGenerated)
                .isPresent();
    }

    @Override
    public @Nullable Object unproxyIfLoaded(Object value) {
        return PersistentAttribute.unproxyIfLoaded(value);
    }

    @Override
    public List<MappedConstraint> constraintsNamed(String name) {
        return DeclaredConstraint.findByName(name);
    }

    @Override
    public List<MappedColumn> columnsOf(Class<?> entity) {
        return new ColumnAnnotations(entity).columns();
    }

    @Override
    public List<List<EntityField>> uniqueKeysOf(Class<?> entity) {
        return new ColumnAnnotations(entity).uniqueKeys();
    }

    static boolean isEntityClass(Class<?> type) {
        return IS_ENTITY.get(type);
    }

    /**
     * Returns the topmost entity in the hierarchy that stores these attributes in the same table as the given entity
     * does.
     */
    static Class<?> tableOwner(Class<?> entity, List<String> attributes) {
        List<Class<?>> entities = MethodDeclarations.hierarchy(entity).stream()
                .filter(type -> annotation(type, "Entity").isPresent())
                .toList();
        boolean tablePerClass = MethodDeclarations.hierarchy(entity).stream()
                .flatMap(type -> annotation(type, "Inheritance").stream())
                .anyMatch(inheritance -> PersistentAttribute.annotationElement(inheritance, "strategy")
                        .toString()
                        .equals("TABLE_PER_CLASS"));
        return entities.stream()
                .filter(type -> PersistentAttribute.of(type).keySet().containsAll(attributes))
                .reduce((lower, upper) -> tablePerClass ? lower : upper)
                .orElse(entity);
    }

    private static Class<?> entityOf(EntityRule rule, String field) throws MappingMistake {
        RuleAnnotation written = rule.annotation();
        if (written.entity() != void.class) {
            if (!isEntityClass(written.entity())) {
                throw new MappingMistake(written.entity().getName() + " is no @Entity; name one, or a lookup class");
            }
            return written.entity();
        }
        if (written.kind() == RuleKind.EXISTS && isEntityClass(rule.valueType())) {
            return rule.valueType();
        }
        if (written.kind() == RuleKind.UNIQUE && rule.owner() != null && isEntityClass(rule.owner())) {
            return tableOwner(rule.owner(), List.of(field));
        }
        if (written.kind() == RuleKind.REPLACES && rule.owner() != null && isEntityClass(rule.owner())) {
            return rule.owner();
        }
        throw new MappingMistake(written.name() + " does not say where to look; write " + written.name()
                + "(entity = ...), or name a lookup class");
    }

    private static Optional<Annotation> annotation(Class<?> type, String name) {
        return PersistentAttribute.findJpaAnnotation(List.of(type.getDeclaredAnnotations()), name);
    }

    private static Optional<PersistentAttribute> attribute(Class<?> owner, String property) {
        return Optional.ofNullable(PersistentAttribute.of(owner).get(property));
    }
}
