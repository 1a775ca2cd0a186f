package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.NameTransformer;
import org.jspecify.annotations.Nullable;

/**
 * Configures how a {@link TrackingDeserializer} treats the deserializer that it wraps.
 *
 * @param opaque whether nothing is tracked inside the wrapped deserializer
 * @param scalarType the type that {@code strictReader} reads
 * @param property the JSON name of the property that is read
 * @param unwrapper present if an unwrapped object is read
 * @param ignoresUnknown whether the property is annotated to ignore unknown members
 */
record TrackingOptions(
        boolean opaque,
        @Nullable BeanLayout layout,
        @Nullable Class<?> scalarType,
        @Nullable StrictReader strictReader,
        @Nullable String property,
        @Nullable NameTransformer unwrapper,
        boolean ignoresUnknown) {

    static final TrackingOptions OPAQUE = new TrackingOptions(true, null, null, null, null, null, false);
    static final TrackingOptions PLAIN = new TrackingOptions(false, null, null, null, null, null, false);

    static TrackingOptions ofBean(BeanLayout layout) {
        return new TrackingOptions(false, layout, null, null, null, null, false);
    }

    static TrackingOptions ofScalar(Class<?> type, @Nullable StrictReader strictReader) {
        return new TrackingOptions(false, null, type, strictReader, null, null, false);
    }

    TrackingOptions unwrapping(NameTransformer transformer) {
        NameTransformer whole =
                unwrapper == null ? transformer : NameTransformer.chainedTransformer(transformer, unwrapper);
        return new TrackingOptions(opaque, layout, scalarType, strictReader, property, whole, ignoresUnknown);
    }

    TrackingOptions forProperty(@Nullable BeanProperty holder, DeserializationConfig config) {
        JsonIgnoreProperties ignorals = holder == null ? null : holder.getAnnotation(JsonIgnoreProperties.class);
        return new TrackingOptions(
                opaque,
                layout,
                scalarType,
                strictReader == null || isStrict(holder, config) ? strictReader : strictReader.forCustomFormat(),
                holder == null ? null : holder.getName(),
                unwrapper,
                ignorals != null && ignorals.ignoreUnknown());
    }

    /**
     * Returns whether a property is read strictly. It is not if the application has declared a format for the value, or
     * converts the value to another type.
     */
    private boolean isStrict(@Nullable BeanProperty holder, DeserializationConfig config) {
        Class<?> type = requireNonNull(scalarType);
        JsonFormat.Value format =
                holder == null ? config.getDefaultPropertyFormat(type) : holder.findPropertyFormat(config, type);
        if (format.hasPattern() || format.hasShape() || format.hasLenient()) {
            return false;
        }
        if (holder == null) {
            return true;
        }
        AnnotationIntrospector annotations = config.getAnnotationIntrospector();
        AnnotatedMember member = holder.getMember();
        boolean converted = member != null
                && (annotations.findDeserializationConverter(member) != null
                        || annotations.findDeserializationContentConverter(member) != null);
        return holder instanceof SettableBeanProperty && !converted && isOrContains(holder.getType(), type);
    }

    private static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? ClassUtil.wrapperType(type) : type;
    }

    private static boolean isOrContains(JavaType declared, Class<?> type) {
        return boxed(declared.getRawClass()) == boxed(type)
                || (declared.getContentType() != null && isOrContains(declared.getContentType(), type));
    }
}
