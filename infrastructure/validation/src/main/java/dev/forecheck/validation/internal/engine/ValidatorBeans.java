package dev.forecheck.validation.internal.engine;

import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.forecheck.validation.AsyncValidator;
import io.quarkus.arc.InjectableBean;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.ClassConfig;
import jakarta.enterprise.inject.build.compatible.spi.Enhancement;
import jakarta.enterprise.inject.literal.NamedLiteral;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Keeps validators whose type has a wildcard, such as {@code AsyncValidator<Item, List<?>>}. CDI drops such a bean
 * type, so the validator would be injected nowhere and never run. This extension prevents the bean's removal, and finds
 * it by its class.
 */
public class ValidatorBeans implements BuildCompatibleExtension {
    @Enhancement(types = AsyncValidator.class, withSubtypes = true)
    public void preventRemoval(ClassConfig validator) {
        // The validator is given a name, because Quarkus never removes a named bean as unused.
        if (!validator.info().hasAnnotation(Named.class)) {
            validator.addAnnotation(NamedLiteral.of(validator.info().name().replace('.', '_')));
        }
    }

    static Stream<AsyncValidator<?, ?>> withoutValidatorType(BeanManager beans) {
        return beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .filter(bean -> bean instanceof InjectableBean<?> own
                        && own.getKind() == InjectableBean.Kind.CLASS
                        && AsyncValidator.class.isAssignableFrom(bean.getBeanClass()))
                .filter(bean ->
                        bean.getTypes().stream().noneMatch(type -> TypeFactory.rawClass(type) == AsyncValidator.class))
                .sorted(Comparator.comparing(
                        (Bean<?> bean) -> bean.getBeanClass().getName()))
                .map(bean -> (AsyncValidator<?, ?>)
                        beans.getReference(bean, Object.class, beans.createCreationalContext(bean)));
    }
}
