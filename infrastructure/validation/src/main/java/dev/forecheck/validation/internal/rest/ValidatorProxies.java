package dev.forecheck.validation.internal.rest;

import dev.forecheck.validation.Validated;
import dev.forecheck.validation.Warning;
import dev.forecheck.validation.internal.constraints.DataConstraints;
import io.quarkus.arc.Unremovable;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.executable.ExecutableValidator;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import jakarta.ws.rs.Produces;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.hibernate.validator.HibernateValidatorContext;
import org.hibernate.validator.HibernateValidatorFactory;
import org.jspecify.annotations.Nullable;

/** Gives Quarkus and Hibernate proxies of Bean Validation that do not repeat the engine's work. */
@Singleton
class ValidatorProxies {
    private static final List<Class<?>> PROXIED_TYPES =
            List.of(HibernateValidatorContext.class, Validator.class, BeanDescriptor.class, PropertyDescriptor.class);

    private interface ProxyHandler {
        @Nullable
        Object handle(Method method, @Nullable Object[] arguments, Callable<@Nullable Object> original)
                throws Exception;
    }

    /**
     * Produces the validator through which Quarkus validates a method's parameters. For a {@link Validated} method it
     * returns the engine's result, since plain validation would repeat all the work, use only the default group, and
     * reject the call for a warning.
     */
    @Produces
    @Singleton
    @Alternative
    @Priority(0)
    Validator forMethods(ValidatorFactory factory) {
        Validator validator = factory.getValidator();
        ExecutableValidator executables =
                proxy(ExecutableValidator.class, validator.forExecutables(), (method, arguments, original) -> {
                    Object known =
                            method.getName().equals("validateParameters") && arguments[1] instanceof Method validated
                                    ? ResultHandoverInterceptor.takeViolations(validated)
                                    : null;
                    return known != null ? known : original.call();
                });
        return proxy(
                Validator.class,
                validator,
                (method, arguments, original) ->
                        method.getName().equals("forExecutables") ? executables : original.call());
    }

    /**
     * Produces the validator factory that Hibernate finds by name, to validate entities at flush and to derive column
     * definitions. In it, rules that need data always pass, since the database enforces them, and warnings are not
     * constraints at all.
     */
    @Produces
    @Singleton
    @Alternative
    @Priority(0)
    @Unremovable
    @Named("quarkus-hibernate-validator-factory")
    Object forFlush(ValidatorFactory factory) {
        return forFlush(HibernateValidatorFactory.class, factory.unwrap(HibernateValidatorFactory.class));
    }

    private static <T> T forFlush(Class<T> type, Object target) {
        return proxy(type, type.cast(target), (method, arguments, original) -> {
            if (method.getName().equals("close")) {
                return null;
            }
            Object result = DataConstraints.runDisabled(original);
            if (result instanceof Set<?> items) {
                return items.stream()
                        .filter(item -> !isWarning(item))
                        .map(ValidatorProxies::proxyIfNeeded)
                        .collect(Collectors.toCollection(LinkedHashSet::new));
            }
            return method.getName().equals("unwrap") ? result : proxyIfNeeded(result);
        });
    }

    private static @Nullable Object proxyIfNeeded(@Nullable Object value) {
        for (Class<?> type : PROXIED_TYPES) {
            if (value != null && type.isInstance(value)) {
                return forFlush(type, value);
            }
        }
        return value;
    }

    private static boolean isWarning(@Nullable Object item) {
        Object constraint = item instanceof ConstraintViolation<?> failed ? failed.getConstraintDescriptor() : item;
        return constraint instanceof ConstraintDescriptor<?> described
                && described.getPayload().contains(Warning.class);
    }

    private static <T> T proxy(Class<T> type, T target, ProxyHandler proxyHandler) {
        InvocationHandler handler = (instance, method, arguments) ->
                proxyHandler.handle(method, arguments, () -> ReflectiveCalls.call(method, target, arguments));
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
