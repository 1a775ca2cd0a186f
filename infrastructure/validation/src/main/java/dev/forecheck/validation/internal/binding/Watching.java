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

/** Puts each deserializer that Jackson makes under watch. */
final class Watching extends BeanDeserializerModifier {
    private static final String GENERATED_SUFFIX = "$quarkusjacksondeserializer";

    private final transient ObjectMapper mapper;

    private Watching(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    /** The mapper's factory with this modifier last, so that the application's own still see what they expect. */
    static DeserializerFactory factoryLike(ObjectMapper mapper) {
        BeanDeserializerFactory factory =
                (BeanDeserializerFactory) mapper.getDeserializationContext().getFactory();
        DeserializerFactoryConfig config = factory.getFactoryConfig();
        return factory.withConfig(
                new DeserializerFactoryConfig(
                        all(config.deserializers())
                                .map(Watching::withoutGenerated)
                                .toArray(Deserializers[]::new),
                        all(config.keyDeserializers()).toArray(KeyDeserializers[]::new),
                        Stream.concat(all(config.deserializerModifiers()), Stream.of(new Watching(mapper)))
                                .toArray(BeanDeserializerModifier[]::new),
                        all(config.abstractTypeResolvers()).toArray(AbstractTypeResolver[]::new),
                        all(config.valueInstantiators()).toArray(ValueInstantiators[]::new)) {});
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
        if (instantiator != null && RequiredMembers.existIn(instantiator, config)) {
            builder.setValueInstantiator(new RequiredMembers(instantiator));
        }
        return builder;
    }

    @Override
    public JsonDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> made) {
        Class<?> type = bean.getBeanClass();
        if (made instanceof WatchedDeserializer) {
            return made;
        }
        if (bean.isNonStaticInnerClass()) {
            // Jackson gives these their enclosing instance only if it recognises its own deserializer.
            return made;
        }
        if (BeanLayout.deserializerIn(made) != null) {
            return new WatchedDeserializer(made, Watch.ofBean(new BeanLayout(config, bean)));
        }
        boolean anything = type == Object.class || TreeNode.class.isAssignableFrom(type);
        return watched(made, anything ? Watch.OPAQUE : Watch.ofScalar(type, Scalars.of(type)));
    }

    @Override
    public JsonDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> made) {
        Class<?> raw = type.getRawClass();
        return watched(made, Watch.ofScalar(raw, new EnumConstants(raw, mapper, made instanceof EnumDeserializer)));
    }

    @Override
    public JsonDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config, ArrayType type, BeanDescription bean, JsonDeserializer<?> made) {
        Class<?> element = type.getContentType().getRawClass();
        return watched(made, element.isPrimitive() ? Watch.ofScalar(element, Scalars.inArray(element)) : Watch.PLAIN);
    }

    @Override
    public JsonDeserializer<?> modifyCollectionDeserializer(
            DeserializationConfig config, CollectionType type, BeanDescription bean, JsonDeserializer<?> made) {
        return container(made);
    }

    @Override
    public JsonDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config, MapType type, BeanDescription bean, JsonDeserializer<?> made) {
        return container(made);
    }

    @Override
    public JsonDeserializer<?> modifyReferenceDeserializer(
            DeserializationConfig config, ReferenceType type, BeanDescription bean, JsonDeserializer<?> made) {
        return container(made);
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(DeserializationConfig config, JavaType type, KeyDeserializer made) {
        return type.hasRawClass(String.class) && isJacksons(made) ? made : new WatchedKeys(made);
    }

    private static JsonDeserializer<?> container(JsonDeserializer<?> made) {
        return ClassUtil.isJacksonStdImpl(made)
                ? new WatchedDeserializer.OfStandardContainer(made)
                : watched(made, Watch.PLAIN);
    }

    private static JsonDeserializer<?> watched(JsonDeserializer<?> made, Watch watch) {
        return new WatchedDeserializer(made, isJacksons(made) ? watch : Watch.OPAQUE);
    }

    private static boolean isJacksons(Object deserializer) {
        return deserializer.getClass().getName().startsWith("com.fasterxml.jackson.");
    }

    private static <T> Stream<T> all(Iterable<T> items) {
        return StreamSupport.stream(items.spliterator(), false);
    }
}
