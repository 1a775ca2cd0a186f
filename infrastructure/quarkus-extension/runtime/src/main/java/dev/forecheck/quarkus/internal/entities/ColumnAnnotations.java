package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.model.MappedColumn;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Reads from an entity's annotations which values its columns accept, and which columns are unique. */
final class ColumnAnnotations {
    private static final int DEFAULT_LENGTH = 255;
    private static final int DEFAULT_PRECISION = 38;

    private static final Set<Class<?>> SET_BY_CALLBACKS = Set.of(
            Instant.class, LocalDateTime.class, OffsetDateTime.class, ZonedDateTime.class, Date.class, UUID.class);

    private final Class<?> entity;
    private final List<FieldMapping> fields = new ArrayList<>();

    /**
     * One field of the entity, with the annotation that maps its column.
     *
     * @param column its {@code @Column} or {@code @JoinColumn}, or what an {@code @AttributeOverride} puts in its place
     */
    private record FieldMapping(MappedField field, PersistentAttribute attribute, Optional<Annotation> column) {
        <T> T element(String name, T absent, Class<T> type) {
            return column.map(one -> type.cast(PersistentAttribute.annotationElement(one, name)))
                    .orElse(absent);
        }

        boolean booleanElement(String name, boolean absent) {
            return element(name, absent, Boolean.class);
        }

        /** Returns whether this field is the inverse side of an association, so that the other side has the column. */
        boolean isInverse() {
            return !attribute.mappedBy().isEmpty();
        }

        /**
         * Returns whether this field maps to the named column, assuming that a naming strategy changes only the case
         * and the underscores.
         */
        boolean hasColumn(String name) {
            String given = element("name", "", String.class);
            String implied = attribute.isAssociation()
                    ? attribute.name() + field.path().replaceFirst(".*\\.", "")
                    : attribute.name();
            return normalizeName(name).equals(normalizeName(given.isEmpty() ? implied : given));
        }
    }

    ColumnAnnotations(Class<?> entity) {
        this.entity = entity;
        addFields(
                entity,
                "",
                overrides(
                        MethodDeclarations.hierarchy(entity).stream()
                                .flatMap(type -> Stream.of(type.getDeclaredAnnotations())),
                        "",
                        new HashMap<>()));
    }

    List<MappedColumn> columns() {
        return fields.stream()
                .filter(mapping -> !mapping.isInverse() && mapping.booleanElement("insertable", true))
                .map(this::describe)
                .toList();
    }

    List<List<EntityField>> uniqueKeys() {
        Set<List<FieldMapping>> keys = new LinkedHashSet<>();
        fields.stream()
                .filter(mapping -> mapping.booleanElement("unique", false)
                        || (mapping.attribute().hasJpaAnnotation("OneToOne") && !mapping.isInverse()))
                .forEach(mapping -> keys.add(List.of(mapping)));
        keys.add(fields.stream()
                .filter(mapping -> mapping.field().steps().get(0).hasHibernateAnnotation("NaturalId"))
                .toList());
        keys.add(fields.stream()
                .filter(mapping -> mapping.field().steps().get(0).isId())
                .toList());
        declaredKeys().forEach(names -> {
            if (names.stream().allMatch(name -> fields.stream().anyMatch(mapping -> mapping.hasColumn(name)))) {
                keys.add(fields.stream()
                        .filter(mapping -> names.stream().anyMatch(mapping::hasColumn))
                        .toList());
            }
        });
        return keys.stream()
                .filter(key -> !key.isEmpty()
                        && key.stream().noneMatch(mapping -> mapping.attribute().isGenerated()))
                .map(key -> key.stream().<EntityField>map(FieldMapping::field).toList())
                .toList();
    }

    private MappedColumn describe(FieldMapping mapping) {
        PersistentAttribute attribute = mapping.attribute();
        boolean optional = mapping.booleanElement("nullable", true)
                && Stream.of("ManyToOne", "OneToOne", "Basic")
                        .allMatch(name -> attribute
                                .annotationElement(name, "optional")
                                .orElse(true)
                                .equals(true));
        boolean plainType = !attribute.isAssociation()
                && mapping.element("columnDefinition", "", String.class).isEmpty()
                && !attribute.hasJpaAnnotation("Lob", "Convert")
                && !attribute.hasHibernateAnnotation("JdbcTypeCode", "JdbcType", "Type", "Formula");
        boolean decimal = plainType && mapping.field().type() == BigDecimal.class;
        int scale = decimal ? mapping.element("scale", 0, Integer.class) : 0;
        int precision = decimal ? mapping.element("precision", 0, Integer.class) : 0;
        return new MappedColumn(
                mapping.field(),
                !optional
                        && !attribute.isId()
                        && !attribute.isGenerated()
                        && !attribute.hasHibernateAnnotation("ColumnDefault")
                        && !isSetByParent(mapping)
                        && !isSetByCallback(mapping),
                mapping.booleanElement("updatable", true),
                plainType && mapping.field().type() == String.class
                        ? mapping.element("length", DEFAULT_LENGTH, Integer.class)
                        : 0,
                precision == 0 && scale > 0 ? DEFAULT_PRECISION : precision,
                scale,
                attribute.isAssociation() && !attribute.cascades());
    }

    /**
     * Guesses whether a lifecycle callback sets this field, which annotations cannot tell. A timestamp or UUID is
     * assumed to be set if the entity has a {@code @PrePersist} or {@code @EntityListeners}.
     */
    private boolean isSetByCallback(FieldMapping mapping) {
        return SET_BY_CALLBACKS.contains(mapping.field().type())
                && MethodDeclarations.hierarchy(entity).stream()
                        .flatMap(type ->
                                Stream.<AnnotatedElement>concat(Stream.of(type), Stream.of(type.getDeclaredMethods())))
                        .anyMatch(element -> PersistentAttribute.findJpaAnnotation(
                                        List.of(element.getDeclaredAnnotations()), "PrePersist", "EntityListeners")
                                .isPresent());
    }

    /**
     * Returns whether the field refers back to a parent that cascades to this entity. Clients send such a child without
     * its parent.
     */
    private static boolean isSetByParent(FieldMapping mapping) {
        return mapping.attribute().isAssociation()
                && PersistentAttribute.of(mapping.field().type()).values().stream()
                        .anyMatch(other -> other.cascades()
                                && other.mappedBy().equals(mapping.attribute().name()));
    }

    /**
     * Collects the single-valued fields of an entity or embeddable, descending into embedded objects.
     *
     * @param overrides the column that an enclosing {@code @AttributeOverride} gives each path
     */
    private void addFields(Class<?> type, String prefix, Map<String, Annotation> overrides) {
        for (PersistentAttribute attribute : PersistentAttribute.of(type).values()) {
            String path = prefix + attribute.name();
            MappedField.tryResolve(entity, path).ifPresent(field -> {
                if (MappedField.isEmbedded(attribute, field.type())) {
                    addFields(
                            field.type(),
                            path + ".",
                            overrides(attribute.annotations().stream(), path + ".", overrides));
                } else {
                    fields.add(new FieldMapping(
                            field,
                            attribute,
                            Optional.ofNullable(overrides.get(path))
                                    .or(() -> PersistentAttribute.findJpaAnnotation(
                                            attribute.annotations(), "Column", "JoinColumn"))));
                }
            });
        }
    }

    private static Map<String, Annotation> overrides(
            Stream<Annotation> annotations, String prefix, Map<String, Annotation> known) {
        List<Annotation> all = annotations.toList();
        Stream.concat(
                        all.stream(),
                        all.stream()
                                .flatMap(one ->
                                        PersistentAttribute.findJpaAnnotation(List.of(one), "AttributeOverrides")
                                                .stream())
                                .flatMap(several -> nestedAnnotations(several, "value")))
                .flatMap(one -> PersistentAttribute.findJpaAnnotation(List.of(one), "AttributeOverride").stream())
                .forEach(one ->
                        known.putIfAbsent(prefix + PersistentAttribute.annotationElement(one, "name"), (Annotation)
                                PersistentAttribute.annotationElement(one, "column")));
        return known;
    }

    /** Returns the column names of each unique constraint and unique index in the entity's {@code @Table}. */
    private Stream<List<String>> declaredKeys() {
        return MethodDeclarations.hierarchy(entity).stream()
                .flatMap(type ->
                        PersistentAttribute.findJpaAnnotation(List.of(type.getDeclaredAnnotations()), "Table").stream())
                .flatMap(table -> Stream.concat(
                        nestedAnnotations(table, "uniqueConstraints")
                                .map(constraint -> List.of(
                                        (String[]) PersistentAttribute.annotationElement(constraint, "columnNames"))),
                        nestedAnnotations(table, "indexes")
                                .filter(index -> (Boolean) PersistentAttribute.annotationElement(index, "unique"))
                                .map(index -> List.of(PersistentAttribute.annotationElement(index, "columnList")
                                        .toString()
                                        .replaceAll("(?i)\\s+(asc|desc)\\b", "")
                                        .split(",")))));
    }

    private static Stream<Annotation> nestedAnnotations(Annotation annotation, String element) {
        return Stream.of((Annotation[]) PersistentAttribute.annotationElement(annotation, element));
    }

    private static String normalizeName(String name) {
        return name.replaceAll("[_`\"\\s]", "").toLowerCase(Locale.ROOT);
    }
}
