package dev.forecheck.quarkus.internal.entities;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.model.Declarations;
import dev.forecheck.validation.internal.model.EntityMapping;
import dev.forecheck.validation.internal.model.LookupTarget;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/** Reads what a rule on an entity is about from the entity's annotations, so that a build can check it. */
public final class JpaMapping implements EntityMapping {
    private static final ClassValue<Boolean> IS_ENTITY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Declarations.hierarchy(type).stream().anyMatch(JpaMapping::isAnnotatedEntity);
        }
    };

    /** Says what is wrong with a rule, and how to mend it. */
    private static final class Unmappable extends Exception {
        Unmappable(String remedy) {
            super(remedy);
        }
    }

    /** Loaded only for a subclass that Hibernate has made. */
    private static final class Proxies {
        static @Nullable Object idOf(Object entity) {
            LazyInitializer proxy = HibernateProxy.extractLazyInitializer(entity);
            return proxy == null ? null : proxy.getInternalIdentifier();
        }
    }

    @Override
    public LookupTarget target(Rule rule) {
        try {
            Class<?> entity = entityOf(rule);
            Column id = column(entity, idAttribute(entity).name());
            String field = !rule.field().isEmpty()
                    ? rule.field()
                    : rule.annotation() == Unique.class ? rule.property() : id.path();
            List<Column> columns = new ArrayList<>(List.of(column(entity, field)));
            for (String part : rule.scope()) {
                columns.add(column(entity, part));
            }
            return new EntityColumns(entity, id, List.copyOf(columns), rule.annotation() == Replaces.class);
        } catch (Unmappable mistake) {
            return new LookupTarget.Mistaken(requireNonNull(mistake.getMessage()));
        }
    }

    @Override
    public boolean isEntity(Class<?> type) {
        return IS_ENTITY.get(type);
    }

    @Override
    public @Nullable Object idOf(Object entity) {
        return id(entity);
    }

    @Override
    public String idName(Class<?> entity) {
        return ids(entity).stream().map(Attribute::name).findFirst().orElse("id");
    }

    @Override
    public boolean storesAlong(Class<?> owner, String property) {
        Attribute attribute = Attribute.of(owner).get(property);
        return attribute != null && attribute.cascades();
    }

    static boolean isInstanceOfEntity(Object value) {
        return IS_ENTITY.get(value.getClass());
    }

    static @Nullable Object id(Object entity) {
        Object ofProxy = isAnnotatedEntity(entity.getClass()) ? null : Proxies.idOf(entity);
        List<Attribute> ids = ids(entity.getClass());
        return ofProxy != null || ids.isEmpty() ? ofProxy : ids.get(0).in(entity);
    }

    private Class<?> entityOf(Rule rule) throws Unmappable {
        String annotation = "@" + rule.annotation().getSimpleName();
        if (rule.entity() != void.class) {
            if (!isEntity(rule.entity())) {
                throw new Unmappable(rule.entity().getName() + " is no @Entity; name one, or a lookup class");
            }
            return rule.entity();
        }
        if (rule.annotation() == Exists.class && isEntity(rule.valueType())) {
            return rule.valueType();
        }
        if (rule.annotation() == Unique.class && rule.owner() != null && isEntity(rule.owner())) {
            // A field that subclasses inherit is unique among all of them.
            String field = rule.field().isEmpty() ? rule.property() : rule.field();
            return Declarations.hierarchy(rule.owner()).stream()
                    .filter(type ->
                            isAnnotatedEntity(type) && Attribute.of(type).containsKey(field))
                    .reduce((lower, upper) -> upper)
                    .orElse(rule.owner());
        }
        throw new Unmappable(annotation + " does not say where to look; write " + annotation
                + "(entity = ...), or name a lookup class");
    }

    /** A path may lead through embeddables and associations. One that ends at an association means its id. */
    private Column column(Class<?> entity, String path) throws Unmappable {
        List<Attribute> steps = new ArrayList<>();
        Class<?> type = entity;
        for (String name : path.split("\\.", -1)) {
            Attribute step = attribute(type, name);
            steps.add(step);
            type = step.field().getType();
            if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
                throw new Unmappable(
                        entity.getSimpleName() + "." + path + " is a collection; name a single-valued field");
            }
        }
        Class<?> association = isEntity(type) ? type : null;
        Class<?> owner = association != null
                ? association
                : steps.size() == 1
                        ? entity
                        : steps.get(steps.size() - 2).field().getType();
        if (association != null) {
            steps.add(idAttribute(association));
        }
        Field last = steps.get(steps.size() - 1).field();
        Class<?> values = Declarations.resolve(
                        TypeFactory.defaultInstance(), owner, last.getDeclaringClass(), last.getGenericType())
                .getRawClass();
        return new Column(
                List.copyOf(steps), values.isPrimitive() ? ClassUtil.wrapperType(values) : values, association);
    }

    /** {@code categoryId} also names the association {@code category}. */
    private Attribute attribute(Class<?> type, String name) throws Unmappable {
        Map<String, Attribute> attributes = Attribute.of(type);
        Attribute association = attributes.get(name.replaceFirst("Id$", ""));
        Attribute found = attributes.getOrDefault(
                name, association != null && isEntity(association.field().getType()) ? association : null);
        if (found == null) {
            throw new Unmappable(type.getSimpleName() + " has no persistent field '" + name + "'; name one of "
                    + attributes.keySet() + " with field = \"...\"");
        }
        return found;
    }

    private static Attribute idAttribute(Class<?> entity) throws Unmappable {
        List<Attribute> ids = ids(entity);
        if (ids.size() != 1 || ids.get(0).has("EmbeddedId", "ManyToOne", "OneToOne")) {
            throw new Unmappable(entity.getSimpleName() + " has no single, basic @Id; name a lookup class instead");
        }
        return ids.get(0);
    }

    private static List<Attribute> ids(Class<?> entity) {
        return Attribute.of(entity).values().stream()
                .filter(attribute -> attribute.has("Id", "EmbeddedId"))
                .toList();
    }

    private static boolean isAnnotatedEntity(Class<?> type) {
        return Attribute.find(List.of(type.getDeclaredAnnotations()), "Entity").isPresent();
    }
}
