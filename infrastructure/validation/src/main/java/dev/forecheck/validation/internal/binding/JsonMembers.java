package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which member of a JSON object Jackson binds to each property of a class. */
public final class JsonMembers {
    private final BeanLayout layout;
    private final BeanDeserializerBase deserializer;
    private final @Nullable Class<?> view;

    JsonMembers(BeanLayout layout, BeanDeserializerBase deserializer, @Nullable Class<?> view) {
        this.layout = layout;
        this.deserializer = deserializer;
        this.view = view;
    }

    /**
     * Returns the name, possibly an alias, under which this JSON object has the property. Returns null if the object
     * has no member that Jackson would bind to it.
     */
    public @Nullable String nameIn(JsonNode object, String javaName) {
        SettableBeanProperty wanted = property(javaName);
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            SettableBeanProperty boundProperty = deserializer.findProperty(member.getKey());
            if (wanted != null
                    && boundProperty != null
                    && boundProperty.getName().equals(wanted.getName())
                    && isBound(javaName)) {
                return member.getKey();
            }
        }
        return null;
    }

    /** Returns whether a JSON document can set this property at all. */
    public boolean isBound(String javaName) {
        SettableBeanProperty property = property(javaName);
        return property != null
                && !property.isIgnorable()
                && !layout.isIgnored(property.getName())
                && (view == null || property.visibleInView(view));
    }

    /** Returns the JSON name of a property that Jackson passes to the constructor, or null for any other property. */
    public @Nullable String argumentName(String javaName) {
        return property(javaName) instanceof CreatorProperty argument && isBound(javaName) ? argument.getName() : null;
    }

    private @Nullable SettableBeanProperty property(String javaName) {
        return deserializer.findProperty(requireNonNullElse(layout.jsonName(javaName), javaName));
    }
}
