package dev.forecheck.validation.internal.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.NotValidated;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.internal.loading.IdentityKey;
import dev.forecheck.validation.internal.rules.AnnotationSite;
import dev.forecheck.validation.internal.rules.DerivedRuleReader;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.KeyedTargetResolver;
import dev.forecheck.validation.internal.rules.ReplacesRule;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.MethodDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidatorFactory;
import org.hibernate.validator.group.GroupSequenceProvider;
import org.hibernate.validator.spi.nodenameprovider.JavaBeanProperty;
import org.jspecify.annotations.Nullable;

/** Builds and caches each {@link Model}, from Hibernate Validator's metadata and Jackson's property names. */
public final class Models {
    private final HibernateValidatorFactory factory;
    private final Validator validator;
    private final ObjectMapper mapper;
    private final List<Class<?>> validatedTypes;
    private final EntityMapping entities;
    private final KeyedTargetResolver targets;
    private final Map<Class<?>, Model> classes = new ConcurrentHashMap<>();
    private final Map<MethodDeclarations, Model> methods = new ConcurrentHashMap<>();
    private final Map<PropertyAndEntity, EntityKey> entityKeys = new ConcurrentHashMap<>();

    /**
     * The key of the cache that remembers how to load the entity which a property refers to. The property is compared
     * by identity, which is cheap.
     */
    private record PropertyAndEntity(IdentityKey property, Class<?> entity) {}

    /** Describes a property in the form that Hibernate Validator's node name provider expects. */
    private record NamedProperty(String getName, Class<?> getDeclaringClass) implements JavaBeanProperty {}

    /**
     * Creates an empty cache of models for this validator factory and mapper.
     *
     * @param validators the classes of the {@link AsyncValidator}s
     */
    public Models(
            ValidatorFactory factory,
            ObjectMapper mapper,
            List<Class<?>> validators,
            KeyedTargetResolver.TargetProvider targetProvider) {
        this.factory = factory.unwrap(HibernateValidatorFactory.class);
        this.validator = factory.getValidator();
        this.mapper = mapper;
        this.entities = EntityMapping.load();
        this.targets = new KeyedTargetResolver(entities, targetProvider);
        this.validatedTypes = validators.stream()
                .<Class<?>>map(bean -> ClassReflection.typeArgument(bean, AsyncValidator.class, 0))
                .toList();
    }

    public KeyedTargetResolver keyedTargets() {
        return targets;
    }

    public EntityMapping entities() {
        return entities;
    }

    /** Returns the type that each {@link AsyncValidator} validates, in the order of the validators. */
    public List<Class<?>> validatedTypes() {
        return validatedTypes;
    }

    public Model of(Object value) {
        return value instanceof MethodCall call ? call.parameters() : ofClass(value.getClass());
    }

    public Model ofClass(Class<?> type) {
        Model model = classes.get(type);
        return model != null ? model : classes.computeIfAbsent(type, this::readClass);
    }

    public Model ofMethod(MethodDeclarations method) {
        return methods.computeIfAbsent(method, this::readMethod);
    }

    /**
     * Returns the key that loads the entity which a model's property names. It is cached, because a patch needs it for
     * each element of a collection.
     */
    public EntityKey entityKeyOf(Property property, Class<?> entity) {
        return entityKeys.computeIfAbsent(
                new PropertyAndEntity(new IdentityKey(property), entity),
                any -> PropertyMatcher.resolveEntityKey(property, entity, this));
    }

    /**
     * Returns the subtypes that Jackson may bind in place of the type and, if the type is sealed, its permitted
     * subclasses.
     */
    public List<Class<?>> subtypes(Class<?> type) {
        if (isJdkType(type)) {
            return List.of();
        }
        DeserializationConfig config = mapper.getDeserializationConfig();
        Stream<Class<?>> named = mapper
                .getSubtypeResolver()
                .collectAndResolveSubtypesByClass(
                        config, config.introspectClassAnnotations(type).getClassInfo())
                .stream()
                .map(NamedType::getType);
        return Stream.concat(named, type.isSealed() ? Arrays.stream(type.getPermittedSubclasses()) : Stream.empty())
                .filter(subtype -> subtype != type && type.isAssignableFrom(subtype))
                .toList();
    }

    /** Returns whether Jackson sets this property from a JSON document. */
    public boolean isBound(Class<?> type, String property) {
        return jacksonProperties(type).stream()
                .anyMatch(known -> known.getInternalName().equals(property)
                        && known.couldDeserialize()
                        && !isBackReference(known));
    }

    private static boolean isBackReference(BeanPropertyDefinition property) {
        return property.findReferenceType() != null
                && property.findReferenceType().isBackReference();
    }

    public static boolean isJdkType(Class<?> type) {
        return type.isPrimitive()
                || type.isArray()
                || (type.getModule().isNamed() && type.getName().startsWith("java"));
    }

    private Model readClass(Class<?> type) {
        List<Integer> applicable = IntStream.range(0, validatedTypes.size())
                .filter(index -> validatedTypes.get(index).isAssignableFrom(type))
                .boxed()
                .toList();
        if (isJdkType(type) || type.isEnum()) {
            return new Model(type.getName(), type, List.of(), List.of(), applicable, null, List.of(), false);
        }
        BeanDescriptor bean = validator.getConstraintsForClass(type);
        List<Property> properties = propertiesOf(type);
        boolean sequence = MethodDeclarations.hierarchy(type).stream()
                .anyMatch(owner -> !owner.isInterface()
                        && (Groups.isSequence(owner) || owner.isAnnotationPresent(GroupSequenceProvider.class)));
        return new Model(
                type.getName(),
                type,
                properties,
                bean.getConstraintDescriptors(),
                applicable,
                ReplacesRule.of(type, properties, targets),
                DerivedRuleReader.read(type, properties, this),
                sequence);
    }

    /**
     * Reads the properties of a class afresh, bypassing the cache. They do not include the rules that the class derives
     * from an entity's mapping.
     */
    public List<Property> propertiesOf(Class<?> type) {
        if (isJdkType(type)) {
            return List.of();
        }
        BeanDescriptor bean = validator.getConstraintsForClass(type);
        Map<String, String> jsonNames = new HashMap<>();
        jacksonProperties(type).forEach(known -> jsonNames.put(known.getInternalName(), known.getName()));
        Map<String, Field> fields = ClassReflection.fields(type);
        Set<String> names = new LinkedHashSet<>(fields.keySet());
        bean.getConstrainedProperties().stream()
                .map(PropertyDescriptor::getPropertyName)
                .sorted()
                .forEach(names::add);
        List<Property> properties = new ArrayList<>();
        for (String name : names) {
            PropertyDescriptor described = bean.getConstraintsForProperty(name);
            Field field = fields.get(name);
            Method getter = getter(type, name);
            if (described == null && getter != null && !getter.isAnnotationPresent(Replaces.class)) {
                getter = null;
            }
            if (field == null && getter == null) {
                continue;
            }
            Class<?> owner = (field != null ? field : requireNonNull(getter)).getDeclaringClass();
            PropertyAccessor accessor = PropertyAccessor.of(
                    field,
                    getter,
                    declared -> MethodDeclarations.resolve(mapper.getTypeFactory(), type, owner, declared));
            Optional<String> parameter = ParameterNames.of(accessor.annotations(), name);
            properties.add(new Property(
                    name,
                    described == null
                            ? name
                            : factory.getPropertyNodeNameProvider().getName(new NamedProperty(name, owner)),
                    parameter.orElse(jsonNames.getOrDefault(name, name)),
                    parameter.isPresent(),
                    properties.size(),
                    accessor,
                    isExempt(accessor),
                    false,
                    new DeclaredRules(described, new AnnotationSite(type, name, accessor.type(), targets))));
        }
        return properties;
    }

    private Model readMethod(MethodDeclarations declarations) {
        Method method = declarations.method();
        MethodDescriptor described = validator
                .getConstraintsForClass(declarations.type())
                .getConstraintsForMethod(method.getName(), method.getParameterTypes());
        Set<String> pathVariables = declarations.pathVariables();
        List<Property> properties = new ArrayList<>();
        for (Type parameter : method.getGenericParameterTypes()) {
            int index = properties.size();
            String javaName = declarations.parameterName(index);
            boolean isPatch = index == declarations.patchIndex();
            Function<Object, @Nullable Object> reader = isPatch
                    ? call -> ((MethodCall) call).merged()
                    : call -> ((MethodCall) call).arguments().get(index);
            JavaType type = MethodDeclarations.resolve(
                    mapper.getTypeFactory(), declarations.type(), method.getDeclaringClass(), parameter);

            PropertyAccessor accessor = new PropertyAccessor(
                    isPatch ? type.containedTypeOrUnknown(0) : type,
                    declarations.parameterAnnotations(index),
                    reader,
                    reader);
            Optional<String> name = ParameterNames.of(accessor.annotations(), javaName)
                    .or(() -> Optional.of(javaName).filter(pathVariables::contains));
            properties.add(new Property(
                    javaName,
                    javaName,
                    name.or(() -> EntryPoints.argumentName(declarations, index)).orElse(null),
                    name.isPresent(),
                    index,
                    accessor,
                    isExempt(accessor),
                    name.isEmpty() && !ParameterNames.isInjected(accessor),
                    new DeclaredRules(
                            described == null || isPatch
                                    ? null
                                    : described.getParameterDescriptors().get(index),
                            new AnnotationSite(null, javaName, accessor.type(), targets))));
        }
        return new Model(
                declarations.name(),
                MethodCall.class,
                properties,
                described == null
                        ? List.of()
                        : described.getCrossParameterDescriptor().getConstraintDescriptors(),
                List.of(),
                ReplacesRule.of(null, properties, targets),
                List.of(),
                Groups.isSequence(declarations.type()) && !declarations.type().isInterface());
    }

    private static boolean isExempt(PropertyAccessor accessor) {
        return accessor.annotations().stream().anyMatch(NotValidated.class::isInstance);
    }

    /**
     * Returns the getter of a property, or null if it has none. Among several declarations, one with constraints is
     * preferred.
     */
    private @Nullable Method getter(Class<?> type, String property) {
        List<String> names = factory.getGetterPropertySelectionStrategy().getGetterMethodNameCandidates(property);
        return MethodDeclarations.hierarchy(type).stream()
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(method -> method.getParameterCount() == 0
                        && names.stream().anyMatch(method.getName()::equalsIgnoreCase)
                        && !method.isSynthetic()
                        && method.trySetAccessible())
                .min(Comparator.comparing(method -> !PropertyAccessor.hasRules(method)))
                .orElse(null);
    }

    private List<BeanPropertyDefinition> jacksonProperties(Class<?> type) {
        try {
            return mapper.getDeserializationConfig()
                    .introspect(mapper.constructType(type))
                    .findProperties();
        } catch (IllegalArgumentException notMeantForJackson) {
            return List.of();
        }
    }
}
