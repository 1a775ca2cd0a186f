package dev.forecheck.platform.storage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.util.ClassUtil;
import io.vertx.sqlclient.Row;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One persistent field of an entity or of one of its lines, with reflective access to its value and its mapping to a
 * column.
 */
public final class Attribute {
    private static final Map<Class<?>, String> SQL_TYPES = Map.of(
            String.class,
            "text",
            Integer.class,
            "int4",
            Long.class,
            "int8",
            Boolean.class,
            "bool",
            LocalDate.class,
            "date",
            UUID.class,
            "uuid");

    /** Values of these types are sent to PostgreSQL as text and cast there, which keeps a decimal exact. */
    private static final Map<Class<?>, String> SQL_TYPES_SENT_AS_TEXT =
            Map.of(BigDecimal.class, "numeric", Instant.class, "timestamptz");

    private static final Map<Class<?>, List<Attribute>> CACHE = new ConcurrentHashMap<>();

    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
            try {
                return type.getConstructor();
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(type.getName() + " needs a public constructor without parameters", e);
            }
        }
    };

    private final Field field;
    private final String column;
    private final Class<?> boxed;

    private Attribute(Field field) {
        this.field = field;
        field.setAccessible(true);
        this.boxed = type().isPrimitive() ? ClassUtil.wrapperType(type()) : type();
        if (!SQL_TYPES.containsKey(boxed)
                && !SQL_TYPES_SENT_AS_TEXT.containsKey(boxed)
                && !boxed.isEnum()
                && lineType().isEmpty()) {
            throw Table.unsupportedMapping(
                    field.getDeclaringClass(),
                    name() + " is a " + type().getName() + ". A field is a String, Integer, Long,"
                            + " BigDecimal, Boolean, LocalDate, Instant, UUID or enum, or @Transient. Refer to a record by its key");
        }
        Column mapped = field.getAnnotation(Column.class);
        this.column = mapped != null && !mapped.name().isEmpty()
                ? mapped.name()
                : field.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    /** Returns the persistent fields of a class: first its own, and then the inherited ones. */
    public static List<Attribute> of(Class<?> type) {
        return CACHE.computeIfAbsent(
                type,
                any -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                        .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
                        .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
                        .filter(field ->
                                !field.getName().startsWith("$") && !field.isAnnotationPresent(Transient.class))
                        .map(Attribute::new)
                        .toList());
    }

    public static <T> T instantiate(Class<T> type) {
        try {
            return type.cast(CONSTRUCTORS.get(type).newInstance());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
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

    /**
     * Tells whether the API shows this field. It hides the id, the search text, {@link Folded} columns and the columns
     * that the database maintains.
     */
    public boolean shown() {
        return !has(Id.class) && !name().equals("search") && !has(Folded.class) && writable();
    }

    /** Returns the element type if this field is an {@code @ElementCollection} of lines, and otherwise nothing. */
    public Optional<Class<?>> lineType() {
        return has(ElementCollection.class)
                ? Optional.of((Class<?>) ((ParameterizedType) field.getGenericType()).getActualTypeArguments()[0])
                : Optional.empty();
    }

    public @Nullable Object get(Object owner) {
        try {
            // An instant is truncated to microseconds, because PostgreSQL stores no finer precision.
            return boxed == Instant.class && field.get(owner) instanceof Instant time
                    ? time.truncatedTo(ChronoUnit.MICROS)
                    : field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sets this field on an entity or a line. A null value leaves a primitive field as it is. */
    public void set(Object owner, @Nullable Object value) {
        try {
            if (value != null || !type().isPrimitive()) {
                field.set(owner, value);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns the name of this field's column. Only the platform needs this method. */
    public String column() {
        return column;
    }

    /** Returns an annotation that the field must have. */
    public <A extends Annotation> A annotation(Class<A> type) {
        return requireNonNull(field.getAnnotation(type), field + " needs @" + type.getSimpleName());
    }

    /**
     * Tells whether the platform writes this column. It does not write one with {@code insertable = false}, which the
     * database maintains by itself.
     */
    public boolean writable() {
        Column mapped = field.getAnnotation(Column.class);
        return mapped == null || mapped.insertable();
    }

    /** Returns the SQL placeholder, with its casts, for the array that {@link #values} builds. */
    String parameter(int number) {
        return "$" + number + "::" + SQL_TYPES.getOrDefault(boxed, "text") + "[]"
                + (SQL_TYPES_SENT_AS_TEXT.containsKey(boxed) ? "::" + SQL_TYPES_SENT_AS_TEXT.get(boxed) + "[]" : "");
    }

    /** Collects this field's value from each of these entities or lines, as one array parameter for a statement. */
    Object[] values(List<?> owners) {
        boolean asIs = SQL_TYPES.containsKey(boxed);
        Object[] values = (Object[]) Array.newInstance(asIs ? boxed : String.class, owners.size());
        for (int i = 0; i < values.length; i++) {
            Object value = get(owners.get(i));
            values[i] = value == null || asIs
                    ? value
                    : value instanceof Enum<?> constant ? constant.name() : value.toString();
        }
        return values;
    }

    void read(Object owner, Row row, int index) {
        Object value = boxed == BigDecimal.class ? row.getBigDecimal(index) : row.getValue(index);
        set(
                owner,
                value instanceof OffsetDateTime time
                        ? time.toInstant()
                        : value == null || boxed.isInstance(value) ? value : row.get(boxed, index));
    }
}
