package dev.forecheck.validation.internal.patch;

import com.fasterxml.jackson.databind.util.ClassUtil;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets the properties of an entity or input object by name, through reflection. */
final class FieldWriter {
    private FieldWriter() {}

    /** Sets a field by reflection, without calling a setter or any other code of the object. */
    static void setField(Object target, String name, @Nullable Object value) {
        try {
            Field field = field(target, name);
            field.set(
                    target,
                    value == null && field.getType().isPrimitive() ? ClassUtil.defaultValue(field.getType()) : value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(target.getClass().getName() + "." + name + " cannot be set", e);
        }
    }

    /**
     * Sets a property so that Hibernate's dirty tracking notices the change, which it does not for a field that is set
     * by reflection.
     *
     * @param viaSetter false for a value that has already been through this class's setter
     */
    static void setProperty(Object target, String name, @Nullable Object value, boolean viaSetter) {
        Field field = field(target, name);
        if (!Collection.class.isAssignableFrom(field.getType()) && !Map.class.isAssignableFrom(field.getType())) {
            write(target, field, value, viaSetter);
            return;
        }
        // The field is cleared and the setter bypassed: Hibernate would compare the new collection with the lazy old
        // one, and a setter might clear the collection that it is given.
        setField(target, name, null);
        write(target, field, value, false);
    }

    private static void write(Object target, Field field, @Nullable Object value, boolean viaSetter) {
        String name = field.getName();
        Class<?> type = field.getType();
        List<String> writers =
                viaSetter ? List.of("set" + name, "$$_hibernate_write_" + name) : List.of("$$_hibernate_write_" + name);
        Method writer = writers.stream()
                .flatMap(wanted -> Stream.of(target.getClass().getMethods())
                        .filter(method -> method.getName().equalsIgnoreCase(wanted)
                                && List.of(method.getParameterTypes()).equals(List.of(type))
                                && method.trySetAccessible()))
                .findFirst()
                .orElse(null);
        if (writer == null) {
            setField(target, name, value);
            return;
        }
        try {
            writer.invoke(target, value == null && type.isPrimitive() ? ClassUtil.defaultValue(type) : value);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }

    private static Field field(Object target, String name) {
        return MethodDeclarations.hierarchy(target.getClass()).stream()
                .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
                .filter(field -> field.getName().equals(name) && field.trySetAccessible())
                .findFirst()
                .orElseThrow();
    }
}
