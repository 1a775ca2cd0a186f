package dev.forecheck.quarkus.deployment.openapi;

import static java.util.Objects.requireNonNull;

import dev.forecheck.quarkus.deployment.ApplicationClasses;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.internal.model.Model;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.model.Property;
import dev.forecheck.validation.internal.rules.DerivedRule;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupRule;
import dev.forecheck.validation.internal.rules.LookupTarget;
import dev.forecheck.validation.internal.rules.RuleAnnotation;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Walks an operation's schemas alongside its models, to add {@code x-exists} and {@code x-unique} and to remove the
 * limits that come from warnings.
 */
final class RuleKeywords {
    private final OpenAPI api;
    private final Models models;
    private final ApplicationClasses classes;
    private final IdentityHashMap<Schema, Set<Class<?>>> seen = new IdentityHashMap<>();

    RuleKeywords(OpenAPI api, Models models, ApplicationClasses classes) {
        this.api = api;
        this.models = models;
        this.classes = classes;
    }

    static Optional<Parameter> parameter(Operation operation, @Nullable String name) {
        return orEmpty(operation.getParameters()).stream()
                .filter(parameter -> name != null && name.equals(parameter.getName()))
                .findFirst();
    }

    /**
     * Adds the rules of a method's parameters to the operation's parameter and body schemas.
     *
     * @param model the model of the method's parameters, or of a bean of parameters
     */
    void addTo(Operation operation, Model model) {
        for (Property property : model.properties()) {
            if (property.exempt()) {
                continue;
            }
            if (property.parameter()) {
                parameter(operation, property.wireName())
                        .filter(parameter -> parameter.getSchema() != null)
                        .ifPresent(parameter -> describeParameter(parameter, property));
                bodies(operation).forEach(form -> describeMember(resolved(form), property));
            } else if (property.implicit()) {
                Model contained = models.ofClass(property.innermostType());
                if (contained.properties().stream().anyMatch(Property::parameter)) {
                    addTo(operation, contained);
                } else {
                    bodies(operation).forEach(body -> describeValue(body, property));
                }
            }
        }
    }

    /**
     * Corrects the schema of a patch body, which the scanner derives from the method {@code Patch.merged}. The body
     * really has the members of the merged type, and none of them is required.
     */
    void addToPatch(Operation operation, Property parameter) {
        for (Schema body : bodies(operation)) {
            Schema patch = resolved(body);
            Schema merged =
                    patch.getProperties() == null ? null : patch.getProperties().get("merged");
            if (merged != null && patch.getProperties().size() == 1 && patch.getDescription() == null) {
                describeValue(merged, parameter);
                patch.setProperties(resolved(merged).getProperties());
                patch.setDescription("A JSON Merge Patch: a member that is left out keeps its value");
            }
            seen.computeIfAbsent(patch, any -> new HashSet<>()).add(parameter.innermostType());
        }
    }

    private static List<Schema> bodies(Operation operation) {
        return operation.getRequestBody() == null || operation.getRequestBody().getContent() == null
                ? List.of()
                : operation.getRequestBody().getContent().getMediaTypes().values().stream()
                        .map(media -> media.getSchema())
                        .filter(Objects::nonNull)
                        .toList();
    }

    private void describeParameter(Parameter parameter, Property property) {
        describeValue(parameter.getSchema(), property);
        if (SchemaLimits.isOnlyWarnedIfAbsent(property) && parameter.getIn() != Parameter.In.PATH) {
            parameter.setRequired(null);
        }
    }

    private void describeMember(Schema object, Property property) {
        memberName(object, property).ifPresent(name -> {
            describeValue(requireNonNull(object.getProperties().get(name)), property);
            if (SchemaLimits.isOnlyWarnedIfAbsent(property)) {
                object.removeRequired(name);
            }
        });
    }

    /**
     * Returns the name of the schema member for a property. Case and separators are ignored, because the application's
     * mapper may have a naming strategy that is not known during the build.
     */
    private static Optional<String> memberName(Schema object, Property property) {
        Map<String, Schema> members = object.getProperties() == null ? Map.of() : object.getProperties();
        return members.keySet().stream()
                .filter(name -> name.equals(property.wireName())
                        || withoutSeparators(name).equalsIgnoreCase(withoutSeparators(property.name())))
                .min(Comparator.comparing(name -> !name.equals(property.wireName())));
    }

    /**
     * Adds a rule that is derived from an entity's mapping to the schema. The scanner reads only constraint
     * annotations, so it has not seen that rule.
     */
    private void describeDerivedRule(Schema object, Class<?> type, String path, DerivedRule rule) {
        String[] names = path.split("\\.", 2);
        Property property = requireNonNull(models.ofClass(type).property(names[0]));
        memberName(object, property).ifPresent(name -> {
            Schema member = requireNonNull(object.getProperties().get(name));
            LookupRule lookup = rule.lookup();
            if (names.length > 1) {
                describeDerivedRule(resolved(member), property.type().getRawClass(), names[1], rule);
            } else if (lookup != null) {
                member.addExtension(lookup.unique() ? "x-unique" : "x-exists", describe(lookup));
            } else {
                SchemaLimits.addDerived(object, name, rule.constraint());
            }
        });
    }

    private void describeValue(Schema schema, Property property) {
        List<Schema> levels =
                Stream.iterate(schema, Objects::nonNull, RuleKeywords::elements).toList();
        for (int depth = 0; depth < levels.size(); depth++) {
            SchemaLimits.removeWarningKeywords(
                    levels.get(depth), property.declared().constraintsAt(depth));
        }
        for (LookupRule rule : property.rules()) {
            int depth = rule.onKeys() ? rule.depth() - 1 : rule.depth() + (rule.perElement() ? 1 : 0);
            levels.get(Math.min(depth, levels.size() - 1))
                    .addExtension(rule.unique() ? "x-unique" : "x-exists", describe(rule));
        }
        if (property.cascaded()) {
            describeObject(levels.get(levels.size() - 1), property.innermostType());
        }
    }

    private void describeObject(Schema given, Class<?> type) {
        Schema object = resolved(given);
        if (Models.isJdkType(type)
                || !seen.computeIfAbsent(object, any -> new HashSet<>()).add(type)) {
            return;
        }
        models.ofClass(type).properties().stream()
                .filter(property -> !property.exempt())
                .forEach(property -> describeMember(object, property));
        models.ofClass(type).derivedRules().forEach(rule -> describeDerivedRule(object, type, rule.path(), rule));
        Stream.of(object.getAllOf(), object.getAnyOf())
                .flatMap(parts -> orEmpty(parts).stream())
                .forEach(part -> describeObject(part, type));
        for (Class<?> subtype : classes.subtypes(type)) {
            Schema own = api.getComponents().getSchemas().get(subtype.getSimpleName());
            if (own != null) {
                describeObject(own, subtype);
            }
        }
    }

    private static Map<String, Object> describe(LookupRule rule) {
        Map<String, Object> description = new LinkedHashMap<>();
        if (rule.target() instanceof EntityKey key) {
            description.put("entity", key.entity().getSimpleName());
            description.put("field", key.field());
            if (key.ignoreCase()) {
                description.put("ignoreCase", true);
            }
        } else if (rule.target() instanceof LookupTarget.Provided provided) {
            description.put("entity", provided.entity().getSimpleName());
            Annotation written = rule.constraint().getAnnotation();
            RuleAnnotation attributes =
                    written instanceof Unique unique ? RuleAnnotation.of(unique) : RuleAnnotation.of((Exists) written);
            if (!attributes.field().isEmpty()) {
                description.put("field", attributes.field());
            }
        } else {
            description.put("lookup", rule.target().name());
        }
        if (rule.unique() || !rule.scope().isEmpty()) {
            description.put("scope", rule.scope());
        }
        if (rule.onKeys()) {
            description.put("keys", true);
        }
        if (rule.isWarning()) {
            description.put("warning", true);
        }
        return description;
    }

    private Schema resolved(Schema schema) {
        String reference = schema.getRef();
        return reference == null
                ? schema
                : api.getComponents()
                        .getSchemas()
                        .getOrDefault(reference.substring(reference.lastIndexOf('/') + 1), schema);
    }

    private static @Nullable Schema elements(Schema container) {
        return container.getItems() != null ? container.getItems() : container.getAdditionalPropertiesSchema();
    }

    private static String withoutSeparators(String name) {
        return name.replaceAll("[-_.]", "");
    }

    private static <T> List<T> orEmpty(@Nullable List<T> items) {
        return items == null ? List.of() : items;
    }
}
