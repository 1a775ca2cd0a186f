package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.BeanAsArrayBuilderDeserializer;
import com.fasterxml.jackson.databind.deser.impl.BeanAsArrayDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds Jackson's metadata about the members of a class that it binds from a JSON object. */
final class BeanLayout {
    private final Map<String, String> jsonNames = new LinkedHashMap<>();
    private final Set<String> unwrapped = new HashSet<>();
    private final Set<String> ignored = new HashSet<>();
    private final boolean anySetter;
    private final boolean ignoresUnknown;

    BeanLayout(DeserializationConfig config, BeanDescription bean) {
        boolean anyArgument = false;
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        for (BeanPropertyDefinition property : bean.findProperties()) {
            jsonNames.put(property.getInternalName(), property.getName());
            AnnotatedMember member = property.getPrimaryMember();
            if (member != null && annotations.findUnwrappingNameTransformer(member) != null) {
                unwrapped.add(property.getInternalName());
            }
            anyArgument |= member != null && Boolean.TRUE.equals(annotations.hasAnySetter(member));
            if (!property.couldDeserialize()) {
                ignored.add(property.getName());
            }
        }
        JsonIgnoreProperties.Value ignorals = JsonIgnoreProperties.Value.empty()
                .withOverrides(config.getDefaultPropertyIgnorals(bean.getBeanClass(), bean.getClassInfo()));
        ignored.addAll(ignorals.findIgnoredForDeserialization());
        ignored.addAll(bean.getIgnoredPropertyNames());
        this.anySetter = anyArgument || bean.findAnySetterAccessor() != null;
        this.ignoresUnknown = ignorals.getIgnoreUnknown();
    }

    @Nullable
    String jsonName(String javaName) {
        return jsonNames.get(javaName);
    }

    /**
     * Returns the JSON names of the class's properties, in the order that they have when the object is written as an
     * array.
     */
    Collection<String> jsonNames() {
        return jsonNames.values();
    }

    boolean isUnwrapped(String javaName) {
        return unwrapped.contains(javaName);
    }

    boolean hasUnwrapped() {
        return !unwrapped.isEmpty();
    }

    boolean isIgnored(String jsonName) {
        return ignored.contains(jsonName);
    }

    boolean hasAnySetter() {
        return anySetter;
    }

    /** Returns whether the class accepts a JSON member of this name although it has no such property. */
    boolean acceptsUnknownMember(String name) {
        return anySetter || ignoresUnknown || ignored.contains(name);
    }

    /**
     * Returns the bean deserializer inside any wrappers that the application's own modifiers have added, or null if
     * there is no bean deserializer.
     */
    static @Nullable BeanDeserializerBase deserializerIn(@Nullable JsonDeserializer<?> deserializer) {
        if (deserializer instanceof BeanDeserializerBase bean) {
            return bean;
        }
        return deserializer instanceof DelegatingDeserializer ? deserializerIn(deserializer.getDelegatee()) : null;
    }

    /**
     * Returns the location of the JSON member that supplied this property's value, under its own name, an alias or
     * another case. Returns null if the object has no such member.
     */
    static @Nullable DocumentLocation memberFor(
            JsonDeserializer<?> deserializer, DocumentLocation object, String jsonName) {
        BeanDeserializerBase bean = deserializerIn(deserializer);
        SettableBeanProperty property = bean == null ? null : bean.findProperty(jsonName);
        if (bean == null || property == null) {
            return object.find(jsonName);
        }
        for (int index = object.children().size() - 1; index >= 0; index--) {
            DocumentLocation member = object.children().get(index);
            SettableBeanProperty boundProperty = bean.findProperty(member.segment());
            if (boundProperty != null && boundProperty.getName().equals(property.getName())) {
                return member;
            }
        }
        return null;
    }

    /**
     * Returns the property names that may be suggested for an unknown member. Properties outside the active JSON view
     * are left out.
     */
    static Collection<String> suggestableNames(@Nullable JsonDeserializer<?> deserializer, @Nullable Class<?> view) {
        BeanDeserializerBase bean = deserializerIn(deserializer);
        List<String> suggestableNames = new ArrayList<>();
        if (bean != null) {
            bean.properties().forEachRemaining(property -> {
                if (view == null || property.visibleInView(view)) {
                    suggestableNames.add(property.getName());
                }
            });
        }
        return suggestableNames;
    }

    static boolean isDelegating(JsonDeserializer<?> deserializer) {
        ValueInstantiator creators =
                requireNonNull(deserializerIn(deserializer)).getValueInstantiator();
        return creators.canCreateUsingDelegate() || creators.canCreateUsingArrayDelegate();
    }

    static boolean acceptsNonObjects(JsonDeserializer<?> deserializer) {
        BeanDeserializerBase bean = requireNonNull(deserializerIn(deserializer));
        return isDelegating(bean)
                || bean.getValueInstantiator().canCreateFromString()
                || bean instanceof BeanAsArrayDeserializer
                || bean instanceof BeanAsArrayBuilderDeserializer;
    }
}
