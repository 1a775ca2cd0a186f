package dev.forecheck.validation.internal.model;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the fields and the type arguments of an application's classes by reflection. */
public final class ClassReflection {
    private ClassReflection() {}

    /**
     * Returns the accessible instance fields of a class by name, its own before the inherited ones. Fields that a
     * compiler or Hibernate's enhancer has added are left out.
     */
    public static Map<String, Field> fields(Class<?> type) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (Class<?> owner : MethodDeclarations.hierarchy(type)) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())
                        && !field.isSynthetic()
                        && !field.getName().startsWith("$$")
                        && field.trySetAccessible()) {
                    fields.putIfAbsent(field.getName(), field);
                }
            }
        }
        return fields;
    }

    public static @Nullable Object read(Field field, Object bean) {
        try {
            return field.get(bean);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Returns the type argument at this index that a class gives to a generic interface, or {@code Object} if the class
     * implements the raw interface.
     */
    public static Class<?> typeArgument(Class<?> type, Class<?> generic, int index) {
        TypeFactory types = TypeFactory.defaultInstance();
        JavaType[] arguments = types.findTypeParameters(types.constructType(type), generic);
        return index < arguments.length ? arguments[index].getRawClass() : Object.class;
    }
}
