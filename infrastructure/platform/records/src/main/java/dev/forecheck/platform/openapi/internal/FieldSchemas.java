package dev.forecheck.platform.openapi.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.forecheck.platform.openapi.Oas;
import dev.forecheck.platform.resource.Catalog;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.Field;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.internal.mapping.Reference;
import dev.forecheck.validation.JsonBody;
import dev.forecheck.validation.Unique;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.hibernate.validator.constraints.CodePointLength;

/**
 * Builds the OpenAPI schemas of a resource's fields with all their constraints. The constraints that need the database
 * appear as the extensions {@code x-exists} and {@code x-unique}.
 */
@Singleton
public class FieldSchemas {
    private final Catalog catalog;

    FieldSchemas(Catalog catalog) {
        this.catalog = catalog;
    }

    public Schema record(OpenAPI api, List<Field> fields) {
        Schema record = Oas.object();
        for (Field field : fields) {
            Schema schema = field.kind() == Field.Kind.LINES
                    ? Oas.list(Oas.named(
                            api,
                            field.attribute().lineType().orElseThrow().getSimpleName(),
                            record(api, field.lines())))
                    : typeSchema(field);
            field.annotations().forEach(annotation -> addConstraint(schema, annotation));
            Reference.of(field)
                    .flatMap(Reference::foreignRoute)
                    .or(() -> catalog.referredBy(field).map(Resource::route))
                    .ifPresent(route -> schema.addExtension("x-exists", Map.of("route", route)));
            if (field.computed()) {
                schema.readOnly(true);
            } else if (field.required()) {
                record.addRequired(field.name());
            } else if (field.attribute().nullable() && field.kind() != Field.Kind.JSON) {
                schema.addType(Schema.SchemaType.NULL);
            }
            record.addProperty(field.name(), schema);
        }
        return record;
    }

    /** Returns the schema of a field's type without its constraints, which is what a filter parameter accepts. */
    public static Schema typeSchema(Field field) {
        return switch (field.kind()) {
            case TEXT ->
                Oas.text()
                        .format(Map.<Class<?>, String>of(UUID.class, "uuid", Instant.class, "date-time")
                                .get(field.attribute().type()));
            case WHOLE -> Oas.whole().format(field.isLong() ? "int64" : "int32");
            case DECIMAL -> Oas.of(Schema.SchemaType.NUMBER);
            case BOOLEAN -> Oas.flag();
            case DATE -> Oas.text().format("date");
            case CHOICE -> Oas.choice(field.choices());
            case JSON, LINES -> OASFactory.createSchema();
        };
    }

    private static void addConstraint(Schema schema, Annotation annotation) {
        if (annotation instanceof NotBlank) {
            schema.minLength(1);
        } else if (annotation instanceof NotEmpty) {
            schema.minItems(1);
        } else if (annotation instanceof Size size) {
            schema.maxItems(size.max());
        } else if (annotation instanceof CodePointLength length) {
            schema.maxLength(length.max());
        } else if (annotation instanceof Pattern pattern) {
            schema.pattern(pattern.regexp());
        } else if (annotation instanceof Email) {
            schema.format("email");
        } else if (annotation instanceof Min min) {
            schema.minimum(BigDecimal.valueOf(min.value()));
        } else if (annotation instanceof Max max) {
            schema.maximum(BigDecimal.valueOf(max.value()));
        } else if (annotation instanceof DecimalMin min) {
            schema.minimum(new BigDecimal(min.value()));
        } else if (annotation instanceof DecimalMax max) {
            schema.maximum(new BigDecimal(max.value()));
        } else if (annotation instanceof Digits digits) {
            schema.addExtension(
                    "x-digits", new TreeMap<>(Map.of("integer", digits.integer(), "fraction", digits.fraction())));
        } else if (annotation instanceof Default fallback) {
            JsonNode value = JsonBody.parse(fallback.value().getBytes(StandardCharsets.UTF_8));
            schema.defaultValue(
                    value.isNumber() ? value.numberValue() : value.isBoolean() ? value.booleanValue() : value.asText());
        } else if (annotation instanceof Unique unique) {
            schema.addExtension("x-unique", Map.of("scope", List.of(unique.scope())));
        }
    }
}
