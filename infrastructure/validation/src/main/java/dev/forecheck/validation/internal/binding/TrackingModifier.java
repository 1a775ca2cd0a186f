package dev.forecheck.validation.internal.binding;

import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.databind.AbstractTypeResolver;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.DeserializerFactoryConfig;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerFactory;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.DeserializerFactory;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.ValueInstantiators;
import com.fasterxml.jackson.databind.deser.std.EnumDeserializer;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import com.fasterxml.jackson.databind.util.ClassUtil;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Wraps each deserializer that Jackson creates in a {@link TrackingDeserializer}. */
final class TrackingModifier extends BeanDeserializerModifier {
    private static final String GENERATED_SUFFIX = "$quarkusjacksondeserializer";

    private final transient ObjectMapper mapper;

    private TrackingModifier(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    /**
     * Returns a copy of the mapper's deserializer factory with this modifier added last, so that the application's own
     * modifiers still see the deserializers that they expect.
     */
    static DeserializerFactory trackingFactoryFor(ObjectMapper mapper) {
        BeanDeserializerFactory factory =
                (BeanDeserializerFactory) mapper.getDeserializationContext().getFactory();
        DeserializerFactoryConfig config = factory.getFactoryConfig();
        return factory.withConfig(
                new DeserializerFactoryConfig(
                        stream(config.deserializers())
                                .map(TrackingModifier::withoutGenerated)
                                .toArray(Deserializers[]::new),
                        stream(config.keyDeserializers()).toArray(KeyDeserializers[]::new),
                        Stream.concat(stream(config.deserializerModifiers()), Stream.of(new TrackingModifier(mapper)))
                                .toArray(BeanDeserializerModifier[]::new),
                        stream(config.abstractTypeResolvers()).toArray(AbstractTypeResolver[]::new),
                        stream(config.valueInstantiators()).toArray(ValueInstantiators[]::new)) {});
    }

    /**
     * Hides the deserializers that Quarkus' reflection-free option generates, so that Jackson builds its own. The
     * generated ones read "high" as 0 and 2.7 as 2, without an error.
     */
    private static Deserializers withoutGenerated(Deserializers provider) {
        return (Deserializers) Proxy.newProxyInstance(
                Deserializers.class.getClassLoader(),
                new Class<?>[] {Deserializers.class},
                (proxy, method, arguments) -> {
                    try {
                        Object found = method.invoke(provider, arguments);
                        return found != null && found.getClass().getName().endsWith(GENERATED_SUFFIX) ? null : found;
                    } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                    }
                });
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
        ValueInstantiator instantiator = builder.getValueInstantiator();
        if (instantiator != null && RequiredArgumentsInstantiator.hasRequiredArguments(instantiator, config)) {
            builder.setValueInstantiator(new RequiredArgumentsInstantiator(instantiator));
        }
        return builder;
    }

    @Override
    public JsonDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> deserializer) {
        Class<?> type = bean.getBeanClass();
        if (deserializer instanceof TrackingDeserializer) {
            return deserializer;
        }
        if (bean.isNonStaticInnerClass()) {
            // Inner classes are not wrapped: Jackson passes the enclosing instance only to its own deserializer.
            return deserializer;
        }
        if (BeanLayout.deserializerIn(deserializer) != null) {
            return new TrackingDeserializer(deserializer, TrackingOptions.ofBean(new BeanLayout(config, bean)));
        }
        boolean untyped = type == Object.class || TreeNode.class.isAssignableFrom(type);
        return wrap(
                deserializer,
                untyped ? TrackingOptions.OPAQUE : TrackingOptions.ofScalar(type, StrictScalars.of(type)));
    }

    @Override
    public JsonDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> deserializer) {
        Class<?> raw = type.getRawClass();
        return wrap(
                deserializer,
                TrackingOptions.ofScalar(
                        raw, new StrictEnumReader(raw, mapper, deserializer instanceof EnumDeserializer)));
    }

    @Override
    public JsonDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config, ArrayType type, BeanDescription bean, JsonDeserializer<?> deserializer) {
        Class<?> element = type.getContentType().getRawClass();
        return wrap(
                deserializer,
                element.isPrimitive()
                        ? TrackingOptions.ofScalar(element, StrictScalars.forPrimitiveArray(element))
                        : TrackingOptions.PLAIN);
    }

    @Override
    public JsonDeserializer<?> modifyCollectionDeserializer(
            DeserializationConfig config, CollectionType type, BeanDescription bean, JsonDeserializer<?> deserializer) {
        return wrapContainer(deserializer);
    }

    @Override
    public JsonDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config, MapType type, BeanDescription bean, JsonDeserializer<?> deserializer) {
        return wrapContainer(deserializer);
    }

    @Override
    public JsonDeserializer<?> modifyReferenceDeserializer(
            DeserializationConfig config, ReferenceType type, BeanDescription bean, JsonDeserializer<?> deserializer) {
        return wrapContainer(deserializer);
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(
            DeserializationConfig config, JavaType type, KeyDeserializer deserializer) {
        return type.hasRawClass(String.class) && isFromJackson(deserializer)
                ? deserializer
                : new TrackingKeyDeserializer(deserializer);
    }

    private static JsonDeserializer<?> wrapContainer(JsonDeserializer<?> deserializer) {
        return ClassUtil.isJacksonStdImpl(deserializer)
                ? new TrackingDeserializer.OfStandardContainer(deserializer)
                : wrap(deserializer, TrackingOptions.PLAIN);
    }

    private static JsonDeserializer<?> wrap(JsonDeserializer<?> deserializer, TrackingOptions tracking) {
        return new TrackingDeserializer(deserializer, isFromJackson(deserializer) ? tracking : TrackingOptions.OPAQUE);
    }

    private static boolean isFromJackson(Object deserializer) {
        return deserializer.getClass().getName().startsWith("com.fasterxml.jackson.");
    }

    private static <T> Stream<T> stream(Iterable<T> items) {
        return StreamSupport.stream(items.spliterator(), false);
    }
}
