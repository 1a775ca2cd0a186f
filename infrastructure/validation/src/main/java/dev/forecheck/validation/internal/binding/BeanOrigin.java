package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.forecheck.validation.internal.location.DocumentLocation;
import org.jspecify.annotations.Nullable;

/**
 * Records where in the JSON document an object was read, and which Jackson deserializer read it, so that a violation of
 * one of its properties can point at the right JSON member.
 */
record BeanOrigin(
        DocumentLocation location,
        BeanLayout layout,
        JsonDeserializer<?> deserializer,
        @Nullable NameTransformer unwrapper) {

    /**
     * Returns the location in the document of one of this object's properties.
     *
     * @param fallback the JSON name for a property that the deserializer does not know
     */
    DocumentLocation locationOf(String javaName, String fallback, boolean isMap, int ordinal) {
        String declared = layout.jsonName(javaName);
        String name = declared == null ? fallback : declared;
        name = unwrapper == null ? name : unwrapper.transform(name);
        if (layout.isUnwrapped(javaName)) {
            return location;
        }
        if (!isProperty(name) || BeanLayout.isDelegating(deserializer)) {
            // A property that an any-setter or a delegating creator filled has no name of its own in the document.
            boolean whole = isMap && (layout.hasAnySetter() || BeanLayout.isDelegating(deserializer));
            if (location.find(name) == null && (whole || location.kind() == DocumentLocation.JsonKind.ARRAY)) {
                return location;
            }
        }
        if (location.kind() == DocumentLocation.JsonKind.ARRAY) {
            return location.element(layout.jsonNames().stream()
                    .filter(this::isProperty)
                    .toList()
                    .indexOf(name));
        }
        DocumentLocation present = BeanLayout.memberFor(deserializer, location, name);
        return present != null ? present : location.member(name, ordinal);
    }

    boolean acceptsMember(String member) {
        String own = unwrapper == null ? member : unwrapper.reverse(member);
        return isProperty(member) || (own != null && layout.acceptsUnknownMember(own));
    }

    private boolean isProperty(String name) {
        return requireNonNull(BeanLayout.deserializerIn(deserializer)).findProperty(name) != null;
    }
}
