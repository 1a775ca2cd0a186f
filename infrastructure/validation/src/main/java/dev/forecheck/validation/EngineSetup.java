package dev.forecheck.validation;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.ClassUtil;
import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.validation.ValidatorFactory;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/** Builds the engine from the application's beans, and stops the start if a rule is mistaken. */
@Singleton
class EngineSetup {
    private static final List<String> FRAMEWORKS =
            List.of("java", "jakarta.", "io.quarkus.", "io.smallrye.", "io.vertx.", "org.jboss.");

    @Produces
    @Singleton
    ValidationEngine engine(
            ValidatorFactory factory,
            ObjectMapper mapper,
            @Any Instance<Lookup<?, ?>> lookups,
            @All List<AsyncValidator<?, ?>> validators,
            @All List<ValidationObserver> observers) {
        return new ValidationEngine(factory, mapper, type -> beansOf(type, lookups), validators, observers);
    }

    void verify(
            @Observes StartupEvent start,
            ValidationEngine engine,
            BeanManager beans,
            @All List<AsyncValidator<?, ?>> validators) {
        Mistakes mistakes = new Mistakes(engine);
        for (AsyncValidator<?, ?> validator : validators) {
            mistakes.inFragment(
                    engine.models.ofClass(engine.models.typeArgument(validator.getClass(), AsyncValidator.class)));
        }
        for (Bean<?> bean : beans.getBeans(Object.class, Any.Literal.INSTANCE)) {
            Class<?> type = bean.getBeanClass();
            for (Class<?> owner : ClassUtil.findRawSuperTypes(type, Object.class, true)) {
                if (FRAMEWORKS.stream().noneMatch(owner.getName()::startsWith)) {
                    Arrays.stream(owner.getDeclaredMethods())
                            .filter(method -> !method.isSynthetic())
                            .forEach(method -> mistakes.inMethod(method, isValidated(method, type)));
                }
            }
        }
        mistakes.throwIfAny();
    }

    /** An interface's method counts as validated when the bean's implementation of it is. */
    private static boolean isValidated(Method method, Class<?> bean) {
        try {
            return Endpoints.annotation(bean.getMethod(method.getName(), method.getParameterTypes()), bean)
                    .isPresent();
        } catch (NoSuchMethodException notPublic) {
            return Endpoints.annotation(method, bean).isPresent();
        }
    }

    private static List<Lookup<?, ?>> beansOf(Class<?> type, Instance<Lookup<?, ?>> lookups) {
        return lookups.handlesStream()
                .filter(handle -> handle.getBean().getTypes().contains(type))
                .<Lookup<?, ?>>map(Instance.Handle::get)
                .toList();
    }
}
