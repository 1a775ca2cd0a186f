package dev.forecheck.platform.storage;

import static java.util.Objects.requireNonNull;

import io.vertx.sqlclient.Row;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Id;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One persistent field of an entity or of its lines. */
public final class Attribute {
    private static final Map<Class<?>, String> SQL_TYPES = Map.of(
            BigDecimal.class,
            "numeric",
            int.class,
            "int4",
            Integer.class,
            "int4",
            boolean.class,
            "bool",
            LocalDate.class,
            "date");

    private final Field field;
    private final String column;

    private Attribute(Field field) {
        this.field = field;
        field.setAccessible(true);
        Column mapped = field.getAnnotation(Column.class);
        this.column = mapped != null && !mapped.name().isEmpty()
                ? mapped.name()
                : field.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    /** The class's own fields first, then the inherited ones. */
    public static List<Attribute> of(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers())
                        && !field.getName().startsWith("$"))
                .map(Attribute::new)
                .toList();
    }

    public static <T> T instantiate(Class<T> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type.getName() + " needs a public constructor without parameters", e);
        }
    }

    public String name() {
        return field.getName();
    }

    public Class<?> type() {
        return field.getType();
    }

    public boolean has(Class<? extends Annotation> annotation) {
        return field.isAnnotationPresent(annotation);
    }

    public boolean nullable() {
        return field.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** Whether the API shows it. */
    public boolean shown() {
        return !has(Id.class) && !name().equals("search") && !has(Folded.class) && writable();
    }

    /** The type of its lines, if it is a list of them. */
    public Optional<Class<?>> lineType() {
        return has(ElementCollection.class)
                ? Optional.of((Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0])
                : Optional.empty();
    }

    public @Nullable Object get(Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Null leaves a primitive at its default. */
    public void set(Object owner, @Nullable Object value) {
        try {
            if (value != null || !type().isPrimitive()) {
                field.set(owner, value);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    String column() {
        return column;
    }

    <A extends Annotation> A annotation(Class<A> type) {
        return requireNonNull(field.getAnnotation(type), field + " needs @" + type.getSimpleName());
    }

    /** False for a column that the database keeps by itself. */
    boolean writable() {
        Column mapped = field.getAnnotation(Column.class);
        return mapped == null || mapped.insertable();
    }

    /** How {@link #values} is passed. Decimals travel as text, which keeps them exact. */
    String parameter(int number) {
        String sqlType = SQL_TYPES.getOrDefault(type(), "text");
        return "$" + number + (sqlType.equals("numeric") ? "::text[]" : "") + "::" + sqlType + "[]";
    }

    Object[] values(List<?> owners) {
        int size = owners.size();
        Object[] values = switch (SQL_TYPES.getOrDefault(type(), "text")) {
            case "int4" -> new Integer[size];
            case "bool" -> new Boolean[size];
            case "date" -> new LocalDate[size];
            default -> new String[size];
        };
        for (int i = 0; i < size; i++) {
            Object value = get(owners.get(i));
            values[i] = value instanceof Enum<?> constant
                    ? constant.name()
                    : value instanceof BigDecimal number ? number.toPlainString() : value;
        }
        return values;
    }

    void read(Object owner, Row row, int index) {
        Object value = type() == BigDecimal.class ? row.getBigDecimal(index) : row.getValue(index);
        set(owner, value != null && type().isEnum() ? row.get(type(), index) : value);
    }
}
