package dev.forecheck.platform.resource.internal.mapping;

import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Referring;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.storage.Keyed;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Unique;
import io.quarkus.arc.Arc;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Any;
import java.util.List;
import java.util.Optional;

/**
 * A field's reference to another record, as declared by an {@link Exists} that names either a lookup class or the
 * entity of a resource.
 */
public record Reference(Exists rule) {
    public static Optional<Reference> of(Field field) {
        return field.annotation(Exists.class)
                .filter(rule -> rule.entity() == void.class || KeyedEntity.class.isAssignableFrom(rule.entity()))
                .map(Reference::new);
    }

    /** Returns the fields by which a record refers to the key of another record of the same resource. */
    public static List<Field> selfReferences(Resource<?, ?> resource) {
        return resource.fields().stream()
                .filter(field -> of(field)
                        .filter(reference -> reference.leadsToKeyOf(resource))
                        .isPresent())
                .toList();
    }

    /**
     * Tells whether this reference field holds the key of a record of the given resource. If the field's
     * {@code @Exists} names a lookup class, that is so when the {@code @Unique} on the resource's key names the same
     * class, or names the entity which that lookup returns.
     */
    private boolean leadsToKeyOf(Resource<?, ?> resource) {
        if (namesEntity()) {
            return isByKeyOf(resource);
        }
        return resource.keyField()
                .annotation(Unique.class)
                .filter(key ->
                        key.value() == rule.value() || (key.entity() == resource.entityType() && isByKeyOf(resource)))
                .isPresent();
    }

    /** Tells whether the field's {@code @Exists} is declared with {@code entity =} rather than with a lookup class. */
    public boolean namesEntity() {
        return rule.entity() != void.class;
    }

    /**
     * Returns the type of the objects that the field's {@code @Exists} finds. That is an entity, unless the annotation
     * names a lookup class that returns some other type.
     */
    public Class<?> targetType() {
        TypeFactory types = TypeFactory.defaultInstance();
        return namesEntity()
                ? rule.entity()
                : types.findTypeParameters(types.constructType(rule.value()), Lookup.class)[1].getRawClass();
    }

    /**
     * Tells whether the reference holds the key of this resource, and not another of its fields such as an e-mail
     * address.
     */
    public boolean isByKeyOf(Resource<?, ?> resource) {
        return targetType() == resource.entityType()
                && (!namesEntity()
                        || (rule.scope().length == 0
                                && (rule.field().isEmpty()
                                        || rule.field()
                                                .equals(resource.keyField().name()))));
    }

    /**
     * Tells whether the field's value is the key of the record that it refers to. A lookup class is taken to find
     * records by their keys.
     */
    boolean holdsKey() {
        return !namesEntity()
                || Arc.container()
                        .select(Catalog.class)
                        .get()
                        .find(rule.entity())
                        .map(this::isByKeyOf)
                        .orElse(rule.field().isEmpty());
    }

    /**
     * Returns the route of the referenced resource if it belongs to another context, as its {@link Referring} lookup
     * declares it.
     */
    public Optional<String> foreignRoute() {
        return !namesEntity() && lookup() instanceof Referring referring
                ? Optional.of(referring.route())
                : Optional.empty();
    }

    /**
     * Returns the bean of the lookup class that the field's {@code @Exists} names. It must not be called if the
     * annotation has {@code entity =} instead, since it then names no such class.
     */
    @SuppressWarnings("unchecked")
    public Lookup<Object, Keyed> lookup() {
        return (Lookup<Object, Keyed>)
                Arc.container().select(rule.value(), Any.Literal.INSTANCE).get();
    }

    /** Loads the referenced records with these keys. It is meant to be called from a validator's {@code preload}. */
    public Uni<?> load(Lookups lookups, List<String> keys) {
        return namesEntity() ? lookups.loadEntities(entity(), keys, key -> key) : lookups.load(lookupClass(), keys);
    }

    /** Returns the referenced records that a validation run has loaded, by their keys. */
    @SuppressWarnings("unchecked")
    public Found<String, Object> found(Loaded loaded) {
        return (Found<String, Object>) (namesEntity() ? loaded.foundEntities(entity()) : loaded.found(lookupClass()));
    }

    private Class<? extends KeyedEntity> entity() {
        return rule.entity().asSubclass(KeyedEntity.class);
    }

    @SuppressWarnings("unchecked") // The cast is safe, because the key in a reference field is always a String.
    private Class<? extends Lookup<String, Object>> lookupClass() {
        return (Class<? extends Lookup<String, Object>>) rule.value();
    }
}
