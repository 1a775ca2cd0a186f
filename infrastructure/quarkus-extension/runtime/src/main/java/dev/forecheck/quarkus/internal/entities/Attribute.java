package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.internal.model.Declarations;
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
import org.jspecify.annotations.Nullable;

/**
 * A field of an entity or embeddable, with its annotations and those of its getter. Annotations are known by name, so
 * that an application without Jakarta Persistence can load this.
 */
record Attribute(Field field, List<Annotation> annotations) {
    private static final ClassValue<Map<String, Attribute>> OF_CLASS = new ClassValue<>() {
        @Override
        protected Map<String, Attribute> computeValue(Class<?> type) {
            Map<String, Attribute> all = new LinkedHashMap<>();
            for (Class<?> owner : Declarations.hierarchy(type)) {
                for (Field field : owner.getDeclaredFields()) {
                    Attribute attribute = new Attribute(field, annotationsOf(field));
                    if (attribute.isPersistent() && field.trySetAccessible()) {
                        all.putIfAbsent(field.getName(), attribute);
                    }
                }
            }
            return all;
        }
    };

    static Map<String, Attribute> of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    static Optional<Annotation> find(List<Annotation> annotations, String... names) {
        return annotations.stream()
                .filter(annotation -> Arrays.stream(names)
                        .anyMatch(name -> annotation.annotationType().getName().equals("jakarta.persistence." + name)))
                .findFirst();
    }

    String name() {
        return field.getName();
    }

    boolean has(String... names) {
        return find(annotations, names).isPresent();
    }

    @Nullable
    Object in(Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether storing the owner also stores what this refers to. */
    boolean cascades() {
        return find(annotations, "OneToMany", "ManyToMany", "OneToOne", "ManyToOne")
                .map(association -> {
                    try {
                        Object[] types = (Object[]) association
                                .annotationType()
                                .getMethod("cascade")
                                .invoke(association);
                        return Arrays.stream(types)
                                .map(Object::toString)
                                .anyMatch(Set.of("ALL", "PERSIST", "MERGE")::contains);
                    } catch (ReflectiveOperationException e) {
                        throw new IllegalStateException(e);
                    }
                })
                .orElse(false);
    }

    private boolean isPersistent() {
        return !Modifier.isStatic(field.getModifiers())
                && !Modifier.isTransient(field.getModifiers())
                && !has("Transient");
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
