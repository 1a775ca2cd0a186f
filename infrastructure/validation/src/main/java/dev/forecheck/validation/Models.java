package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import jakarta.validation.Validator;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.MethodDescriptor;
import jakarta.validation.metadata.ParameterDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads each {@link Model} once, from Bean Validation's metadata and Jackson's names. */
final class Models {
    private final Validator validator;
    private final ObjectMapper mapper;
    private final List<AsyncValidator<?, ?>> validators;
    private final Map<Object, Model> known = new ConcurrentHashMap<>();

    Models(Validator validator, ObjectMapper mapper, List<AsyncValidator<?, ?>> validators) {
        this.validator = validator;
        this.mapper = mapper;
        this.validators = validators;
    }

    Model of(Object value) {
        return value instanceof Invocation call ? ofMethod(call.method()) : ofClass(value.getClass());
    }

    Model ofClass(Class<?> type) {
        Model model = known.get(type);
        return model != null ? model : known.computeIfAbsent(type, key -> readClass(type));
    }

    Model ofMethod(Method method) {
        return known.computeIfAbsent(method, key -> readMethod(method));
    }

    /** The first type argument that a bean gives to a generic interface. */
    Class<?> typeArgument(Class<?> bean, Class<?> generic) {
        JavaType[] arguments = mapper.getTypeFactory().findTypeParameters(mapper.constructType(bean), generic);
        return arguments.length == 0 ? Object.class : arguments[0].getRawClass();
    }

    private Model readClass(Class<?> type) {
        List<AsyncValidator<?, ?>> applicable = validators.stream()
                .filter(bean ->
                        typeArgument(bean.getClass(), AsyncValidator.class).isAssignableFrom(type))
                .toList();
        if (isPlatformType(type)) {
            return new Model(type.getName(), List.of(), Set.of(), applicable);
        }
        BeanDescriptor bean = validator.getConstraintsForClass(type);
        Set<Class<?>> groups = new HashSet<>();
        bean.getConstraintDescriptors().forEach(constraint -> groups.addAll(constraint.getGroups()));
        Map<String, String> jsonNames = jsonNames(type);
        List<Property> properties = new ArrayList<>();
        members(type, bean).forEach((name, member) -> {
            Optional<String> parameter = ParameterNames.of(member.annotations(), name);
            Declared declared = new Declared(bean.getConstraintsForProperty(name), groups);
            properties.add(declared.property(
                    name,
                    parameter.orElse(jsonNames.getOrDefault(name, name)),
                    parameter.isPresent(),
                    properties.size(),
                    member));
        });
        return new Model(type.getName(), properties, groups, applicable);
    }

    private Model readMethod(Method method) {
        MethodDescriptor described = validator
                .getConstraintsForClass(method.getDeclaringClass())
                .getConstraintsForMethod(method.getName(), method.getParameterTypes());
        Set<Class<?>> groups = new HashSet<>();
        if (described != null) {
            described
                    .getCrossParameterDescriptor()
                    .getConstraintDescriptors()
                    .forEach(c -> groups.addAll(c.getGroups()));
        }
        List<Property> properties = new ArrayList<>();
        for (Parameter parameter : method.getParameters()) {
            int index = properties.size();
            ParameterDescriptor descriptor = described == null
                    ? null
                    : described.getParameterDescriptors().get(index);
            Optional<String> name = ParameterNames.of(parameter.getAnnotations(), parameter.getName());
            Member member = new Member(
                    mapper.constructType(parameter.getParameterizedType()),
                    parameter.getAnnotations(),
                    call -> ((Invocation) call).arguments().get(index));
            Declared declared = new Declared(descriptor, groups);
            declared.cascaded |= name.isEmpty() && !ParameterNames.isInjected(parameter);
            properties.add(declared.property(parameter.getName(), name.orElse(null), name.isPresent(), index, member));
        }
        return new Model(method.getDeclaringClass().getName() + "." + method.getName(), properties, groups, List.of());
    }

    private Map<String, Member> members(Class<?> type, BeanDescriptor bean) {
        Map<String, Member> members = new LinkedHashMap<>();
        for (Class<?> owner = type; owner != null && !isPlatformType(owner); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.trySetAccessible()) {
                    members.putIfAbsent(field.getName(), Member.of(field, mapper));
                }
            }
        }
        for (PropertyDescriptor property : bean.getConstrainedProperties()) {
            Member.getter(type, property.getPropertyName(), mapper)
                    .ifPresent(getter -> members.putIfAbsent(property.getPropertyName(), getter));
        }
        return members;
    }

    private Map<String, String> jsonNames(Class<?> type) {
        Map<String, String> names = new HashMap<>();
        for (BeanPropertyDefinition property : mapper.getDeserializationConfig()
                .introspect(mapper.constructType(type))
                .findProperties()) {
            names.put(property.getInternalName(), property.getName());
        }
        return names;
    }

    private static boolean isPlatformType(Class<?> type) {
        return type.isPrimitive()
                || type.isEnum()
                || (type.getModule().isNamed() && type.getName().startsWith("java"));
    }

    /** The constraints on one member and on the elements inside it. */
    private static final class Declared {
        private final Set<Class<?>> groups;
        private final List<LookupRule> rules = new ArrayList<>();
        private final Map<Class<?>, Class<?>> conversions = new HashMap<>();
        private boolean cascaded;
        private boolean needsData;

        Declared(@Nullable ElementDescriptor element, Set<Class<?>> groups) {
            this.groups = groups;
            if (element != null) {
                read(element, 0);
            }
        }

        Property property(String name, @Nullable String wireName, boolean parameter, int ordinal, Member member) {
            boolean exempt = Arrays.stream(member.annotations()).anyMatch(NotValidated.class::isInstance);
            // An annotation before an array type lands on both the field and its elements.
            List<LookupRule> distinct = rules.stream()
                    .filter(rule -> rule.depth() > 0 || !member.type().isArrayType())
                    .toList();
            return new Property(
                    name,
                    wireName,
                    parameter,
                    ordinal,
                    member.type(),
                    member.reader(),
                    exempt,
                    cascaded,
                    conversions,
                    distinct,
                    needsData);
        }

        private void read(ElementDescriptor element, int depth) {
            element.getConstraintDescriptors().forEach(constraint -> read(constraint, depth));
            if (element instanceof CascadableDescriptor cascadable) {
                cascaded |= cascadable.isCascaded();
                cascadable.getGroupConversions().forEach(c -> conversions.put(c.getFrom(), c.getTo()));
            }
            if (element instanceof ContainerDescriptor container) {
                container.getConstrainedContainerElementTypes().forEach(inner -> read(inner, depth + 1));
            }
        }

        private void read(ConstraintDescriptor<?> constraint, int depth) {
            groups.addAll(constraint.getGroups());
            LookupRule.of(constraint, depth).ifPresent(rules::add);
            needsData |= Constraints.needsData(constraint);
            constraint.getComposingConstraints().forEach(part -> read(part, depth));
        }
    }
}
