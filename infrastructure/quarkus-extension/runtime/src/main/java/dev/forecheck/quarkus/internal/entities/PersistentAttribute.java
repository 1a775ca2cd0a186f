package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;

/**
 * A persistent field of an entity or embeddable, with its annotations and those of its getter. Annotations are matched
 * by name, so that an application without Jakarta Persistence can load this class.
 */
record PersistentAttribute(Field field, List<Annotation> annotations, boolean isId) {
    private static final ClassValue<Map<String, PersistentAttribute>> OF_CLASS = new ClassValue<>() {
        @Override
        protected Map<String, PersistentAttribute> computeValue(Class<?> type) {
            Map<String, PersistentAttribute> all = new LinkedHashMap<>();
            for (Class<?> owner : MethodDeclarations.hierarchy(type)) {
                for (Field field : owner.getDeclaredFields()) {
                    List<Annotation> annotations = annotationsOf(field);
                    PersistentAttribute attribute = new PersistentAttribute(
                            field,
                            annotations,
                            findJpaAnnotation(annotations, "Id", "EmbeddedId").isPresent());
                    if (attribute.isPersistent() && field.trySetAccessible()) {
                        all.putIfAbsent(field.getName(), attribute);
                    }
                }
            }
            return all;
        }
    };

    /** Proxy handling is in a class of its own, so that Hibernate's classes are loaded only once an entity is read. */
    private static final class Proxies {

        /**
         * Returns a proxy's id if {@code id} is set, and otherwise the entity behind it, which is null if it is not
         * loaded. An object that is not a proxy is returned as it is.
         */
        static @Nullable Object unwrap(Object entity, boolean id) {
            LazyInitializer proxy = HibernateProxy.extractLazyInitializer(entity);
            if (proxy == null) {
                return entity;
            }
            return id ? proxy.getInternalIdentifier() : proxy.isUninitialized() ? null : proxy.getImplementation();
        }
    }

    /**
     * Returns the entity behind a proxy, and any other value as it is. Returns null for a proxy or a collection that is
     * not loaded.
     */
    static @Nullable Object unproxyIfLoaded(Object value) {
        if (JpaMapping.isEntityClass(value.getClass())) {
            return Proxies.unwrap(value, false);
        }
        return value.getClass().getName().startsWith("org.hibernate.") && !Hibernate.isInitialized(value)
                ? null
                : value;
    }

    static Map<String, PersistentAttribute> of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    /** Reads a chain of attributes starting from an object, and returns null if any value on the way is null. */
    static @Nullable Object follow(List<PersistentAttribute> steps, @Nullable Object start) {
        Object value = start;
        for (PersistentAttribute step : steps) {
            value = value == null ? null : step.valueIn(value);
        }
        return value;
    }

    static Optional<Annotation> findJpaAnnotation(List<Annotation> annotations, String... names) {
        return annotations.stream()
                .filter(annotation -> Arrays.stream(names)
                        .anyMatch(name -> annotation.annotationType().getName().equals("jakarta.persistence." + name)))
                .findFirst();
    }

    String name() {
        return field.getName();
    }

    boolean hasJpaAnnotation(String... names) {
        return findJpaAnnotation(annotations, names).isPresent();
    }

    /** Returns whether this attribute has a {@code @Unique} or {@code @Exists} with a {@code where} condition. */
    boolean hasCondition() {
        return annotations.stream()
                .anyMatch(annotation ->
                        (annotation instanceof Unique unique && !unique.where().isEmpty())
                                || (annotation instanceof Exists exists
                                        && !exists.where().isEmpty()));
    }

    boolean isAssociation() {
        return hasJpaAnnotation("ManyToOne", "OneToOne");
    }

    boolean hasHibernateAnnotation(String... names) {
        return annotations.stream()
                .map(Annotation::annotationType)
                .anyMatch(type -> type.getPackageName().equals("org.hibernate.annotations")
                        && List.of(names).contains(type.getSimpleName()));
    }

    /**
     * Returns whether Hibernate or the database generates this attribute's value, as for a generated id, a version or a
     * creation timestamp.
     */
    boolean isGenerated() {
        return hasJpaAnnotation("GeneratedValue", "Version")
                || annotations.stream()
                        .flatMap(annotation ->
                                Stream.of(annotation.annotationType().getAnnotations()))
                        .anyMatch(meta -> Set.of("ValueGenerationType", "IdGeneratorType")
                                .contains(meta.annotationType().getSimpleName()));
    }

    /**
     * Returns the {@code mappedBy} of this association, which names the attribute that has the foreign key. Returns the
     * empty string if there is none.
     */
    String mappedBy() {
        return annotationElement("OneToMany", "mappedBy")
                .or(() -> annotationElement("OneToOne", "mappedBy"))
                .orElse("")
                .toString();
    }

    /**
     * Reads an element of a Jakarta Persistence annotation on this attribute, and returns nothing if the attribute
     * lacks that annotation.
     */
    Optional<Object> annotationElement(String annotation, String name) {
        return findJpaAnnotation(annotations, annotation).map(found -> annotationElement(found, name));
    }

    boolean isUniqueColumn() {
        return findJpaAnnotation(annotations, "Column")
                .filter(column -> (Boolean) annotationElement(column, "unique"))
                .isPresent();
    }

    /**
     * Reads this attribute's value without loading anything. In place of an entity, the owner may be its id. In place
     * of a composite id or an embeddable, the owner may be any object with fields of the same names.
     */
    @Nullable
    Object valueIn(Object given) {
        Object owner = JpaMapping.isEntityClass(given.getClass()) ? Proxies.unwrap(given, isId()) : given;
        if (owner == null) {
            return null;
        }
        if (field.getDeclaringClass().isInstance(owner)) {
            return read(owner);
        }
        PersistentAttribute sameName =
                field.getType().isInstance(owner) ? null : of(owner.getClass()).get(name());
        return sameName != null ? sameName.read(owner) : isId() ? owner : null;
    }

    private @Nullable Object read(Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns whether storing the owner cascades to the entities that this association refers to. */
    boolean cascades() {
        return findJpaAnnotation(annotations, "OneToMany", "ManyToMany", "OneToOne", "ManyToOne").stream()
                .flatMap(association -> Arrays.stream((Object[]) annotationElement(association, "cascade")))
                .map(Object::toString)
                .anyMatch(Set.of("ALL", "PERSIST", "MERGE")::contains);
    }

    /** Reads an element of an annotation whose type is known only by name. */
    static Object annotationElement(Annotation annotation, String name) {
        try {
            return annotation.annotationType().getMethod(name).invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private boolean isPersistent() {
        return !Modifier.isStatic(field.getModifiers())
                && !Modifier.isTransient(field.getModifiers())
                && !hasJpaAnnotation("Transient");
    }

    private static List<Annotation> annotationsOf(Field field) {
        Stream<Method> getters = Arrays.stream(field.getDeclaringClass().getDeclaredMethods())
                .filter(method ->
                        method.getParameterCount() == 0 && method.getName().equalsIgnoreCase("get" + field.getName()));
        return Stream.concat(Stream.of(field), getters)
                .flatMap(member -> Arrays.stream(member.getAnnotations()))
                .toList();
    }
}
