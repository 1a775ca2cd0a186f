package dev.forecheck.platform.resource;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.resource.internal.mapping.Documents;
import dev.forecheck.platform.storage.Attribute;
import dev.forecheck.platform.storage.JsonText;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Violation;
import jakarta.validation.Constraint;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field of a resource as the API shows it.
 *
 * @param attribute the entity's persistent field of the same name
 * @param component the field's accessor in the input record, or null for a computed field
 * @param annotations the annotations on the input's component, including the parts of composed constraints
 * @param lines the fields of each line if the kind is {@link Kind#LINES}, and otherwise empty
 */
public record Field(
        String name,
        Kind kind,
        Attribute attribute,
        @Nullable Method component,
        List<Annotation> annotations,
        List<Field> lines) {

    /**
     * The type of a field in the API. {@code WHOLE} is an integer, {@code CHOICE} an enum, and {@code LINES} a list of
     * child rows such as an order's lines. {@code TEXT} includes UUIDs and instants.
     */
    public enum Kind {
        TEXT,
        WHOLE,
        DECIMAL,
        BOOLEAN,
        DATE,
        CHOICE,
        JSON,
        LINES
    }

    /** Returns the fields of a resource: first those of the input in their declared order, then the computed ones. */
    static List<Field> of(Class<?> entity, Class<?> input) {
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        Attribute.of(entity).stream()
                .filter(Attribute::shown)
                .forEach(attribute -> attributes.put(attribute.name(), attribute));
        List<Field> fields = new ArrayList<>();
        for (RecordComponent component : input.getRecordComponents()) {
            Attribute attribute = requireNonNull(
                    attributes.remove(component.getName()),
                    () -> entity.getName() + " has no field " + component.getName());
            List<Field> lines = attribute
                    .lineType()
                    .map(line -> of(line, (Class<?>)
                            ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0]))
                    .orElse(List.of());
            component.getAccessor().setAccessible(true);
            fields.add(new Field(
                    attribute.name(),
                    kind(attribute),
                    attribute,
                    component.getAccessor(),
                    annotations(input, component),
                    lines));
        }
        attributes
                .values()
                .forEach(attribute -> fields.add(
                        new Field(attribute.name(), kind(attribute), attribute, null, List.of(), List.of())));
        return List.copyOf(fields);
    }

    /** Tells whether only the entity has this field, so that the API shows it but a caller cannot set it. */
    public boolean computed() {
        return component == null;
    }

    /** Tells whether the caller must give a value for this field. */
    public boolean required() {
        return annotation(NotNull.class).isPresent()
                || annotation(NotBlank.class).isPresent()
                || annotation(NotEmpty.class).isPresent();
    }

    public <A extends Annotation> Optional<A> annotation(Class<A> type) {
        for (Annotation annotation : annotations) {
            if (type.isInstance(annotation)) {
                return Optional.of(type.cast(annotation));
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the maximum number of lines that this field's {@link Size} allows. The result is empty if the field has
     * no such limit, or one that applies only to certain validation groups.
     */
    public Optional<Integer> mostLines() {
        return annotation(Size.class).filter(size -> size.groups().length == 0).map(Size::max);
    }

    /**
     * Returns the lookup class of the record that this field refers to, if its {@link Exists} names one.
     *
     * @deprecated The result is empty for a rule with {@code entity =}. Use {@link Catalog#targetOf}.
     */
    @Deprecated
    public Optional<Class<? extends Lookup<?, ?>>> reference() {
        Optional<Exists> rule = annotation(Exists.class);
        return rule.filter(exists -> exists.entity() == void.class).map(Exists::value);
    }

    /**
     * Returns the enum constants of a {@link Kind#CHOICE} field as the API spells them, and an empty list for other
     * kinds.
     */
    public List<String> choices() {
        return kind == Kind.CHOICE
                ? Arrays.stream(attribute.type().getEnumConstants())
                        .map(Object::toString)
                        .toList()
                : List.of();
    }

    public boolean isLong() {
        return attribute.type() == Long.class || attribute.type() == long.class;
    }

    /**
     * Parses a value of this field from the text of a filter or a stored rule. The result is empty if the text is not
     * valid for the field's type.
     */
    public Optional<Object> parse(String text) {
        try {
            return switch (kind) {
                case TEXT ->
                    attribute.type() == UUID.class
                            ? Optional.of(UUID.fromString(text))
                            : attribute.type() == Instant.class
                                    ? Optional.<Object>of(Instant.parse(text))
                                            .filter(any -> text.matches("[1-9][0-9]{3}-.*"))
                                    : Optional.<Object>of(text).filter(any -> Keys.storable(text));
                case WHOLE -> isLong() ? Optional.of(Long.valueOf(text)) : Optional.of(Integer.valueOf(text));
                case DECIMAL -> Documents.parseDecimal(text).map(Object.class::cast);
                case BOOLEAN -> text.matches("(?i)true|false") ? Optional.of(Boolean.valueOf(text)) : Optional.empty();
                case DATE -> Documents.parseDate(text).map(Object.class::cast);
                case CHOICE ->
                    Arrays.stream((Object[]) attribute.type().getEnumConstants())
                            .filter(constant -> constant.toString().equalsIgnoreCase(text))
                            .findFirst();
                case JSON, LINES -> Optional.empty();
            };
        } catch (IllegalArgumentException | DateTimeException unreadable) {
            return Optional.empty();
        }
    }

    /**
     * Returns the error for a text that {@link #parse} has rejected, which tells the user what type or format is
     * expected.
     */
    public Violation unreadable() {
        return switch (kind) {
            case WHOLE -> Violation.error("type").variant("integer");
            case DECIMAL -> Violation.error("type").variant("number");
            case BOOLEAN -> Violation.error("type").variant("boolean");
            case DATE -> Violation.error("format").variant("date");
            case CHOICE -> Violation.error("format").variant("oneOf").param("allowed", choices());
            case TEXT, JSON, LINES ->
                attribute.type() == String.class
                        ? Violation.error("type").variant("string")
                        : Violation.error("format");
        };
    }

    private static Kind kind(Attribute attribute) {
        Class<?> type = attribute.type();
        if (attribute.has(JsonText.class) || attribute.lineType().isPresent()) {
            return attribute.has(JsonText.class) ? Kind.JSON : Kind.LINES;
        }
        return switch (type.getSimpleName()) {
            case "int", "Integer", "long", "Long" -> Kind.WHOLE;
            case "boolean", "Boolean" -> Kind.BOOLEAN;
            case "BigDecimal" -> Kind.DECIMAL;
            case "LocalDate" -> Kind.DATE;
            default -> type.isEnum() ? Kind.CHOICE : Kind.TEXT;
        };
    }

    private static List<Annotation> annotations(Class<?> input, RecordComponent component) {
        try {
            return Arrays.stream(input.getDeclaredField(component.getName()).getAnnotations())
                    .flatMap(annotation -> Stream.concat(
                            Stream.of(annotation),
                            Arrays.stream(annotation.annotationType().getAnnotations())
                                    .filter(part -> part.annotationType().isAnnotationPresent(Constraint.class))))
                    .toList();
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(e);
        }
    }
}
