package dev.forecheck.quarkus.deployment;

import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.internal.loading.EntityLookups;
import dev.forecheck.validation.internal.mistakes.LookupBeans;
import dev.forecheck.validation.internal.mistakes.MistakeFinder;
import dev.forecheck.validation.internal.model.MethodDeclarations;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.rules.EntityKey;
import io.quarkus.arc.deployment.ValidationPhaseBuildItem;
import io.quarkus.arc.processor.BeanInfo;
import io.quarkus.arc.processor.BeanResolver;
import io.quarkus.bootstrap.classloading.QuarkusClassLoader;
import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.LaunchModeBuildItem;
import jakarta.enterprise.inject.AmbiguousResolutionException;
import jakarta.enterprise.inject.Any;
import jakarta.validation.ValidatorFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;

/**
 * Fails the build if a validation rule cannot work. Startup checks the rules again, for what only a running application
 * knows.
 */
class MistakesProcessor {
    private record BuildTimeLookupBeans(BeanResolver resolver, boolean hasHibernate) implements LookupBeans {
        @Override
        public int beanCount(Class<?> lookup) {
            Set<BeanInfo> beans = new HashSet<>(resolver.resolveBeans(
                    org.jboss.jandex.Type.create(lookup),
                    AnnotationInstance.builder(Any.class).build()));
            try {
                return beans.isEmpty() || resolver.resolveAmbiguity(beans) == null ? 0 : 1;
            } catch (AmbiguousResolutionException several) {
                return beans.size();
            }
        }

        @Override
        public boolean isCached(Class<?> lookup) {
            return false;
        }

        @Override
        public Optional<String> whyUnsupported(EntityKey key) {
            return hasHibernate ? Optional.empty() : Optional.of(EntityLookups.NO_HIBERNATE_MESSAGE);
        }
    }

    @BuildStep
    void failOnMistakes(
            ValidationPhaseBuildItem phase,
            CombinedIndexBuildItem index,
            Capabilities capabilities,
            LaunchModeBuildItem launch,
            BuildProducer<ValidationPhaseBuildItem.ValidationErrorBuildItem> errors) {
        if (launch.isAuxiliaryApplication()) {
            // The check is skipped in continuous testing, which builds the application after every edit. Startup still
            // checks the beans' rules, but only other builds check generated resources and classes that are no beans.
            return;
        }
        if (QuarkusClassLoader.isResourcePresentAtRuntime("META-INF/validation.xml")) {
            // The build-time check is skipped, because validation.xml may add a @Valid that the annotations lack.
            return;
        }
        ApplicationClasses classes = new ApplicationClasses(index.getIndex());
        List<Class<?>> beans =
                classes.load(phase.getContext().beans().classBeans().stream().map(BeanInfo::getBeanClass));
        try (ValidatorFactory factory = ApplicationClasses.validatorFactory()) {
            Models models = ApplicationClasses.models(
                    factory,
                    beans.stream()
                            .filter(AsyncValidator.class::isAssignableFrom)
                            .toList());
            MistakeFinder finder = new MistakeFinder(
                    models,
                    new BuildTimeLookupBeans(phase.getBeanResolver(), ForecheckProcessor.hasHibernate(capabilities)),
                    classes::subtypes);
            models.validatedTypes()
                    .forEach(type -> ApplicationClasses.ifReadable(() -> finder.checkNestableModel(type)));
            beans.forEach(bean -> ApplicationClasses.ifReadable(() -> finder.checkMethodsOf(bean)));
            Set<String> declaredBeans = phase.getContext().removedBeans().stream()
                    .map(bean -> bean.getBeanClass().toString())
                    .collect(Collectors.toSet());
            for (Class<?> type : classes.withAnnotation(Validated.class)) {
                boolean isBean =
                        beans.stream().anyMatch(type::isAssignableFrom) || declaredBeans.contains(type.getName());
                ApplicationClasses.ifReadable(() -> checkNonBeanClass(type, isBean, finder));
            }
            List<ClassInfo> beanClasses = phase.getContext().beans().classBeans().stream()
                    .map(BeanInfo::getImplClazz)
                    .toList();
            ApplicationClasses.ifReadable(() -> new GeneratedResources(classes, beanClasses).report(models, finder));
            finder.throwIfAny();
        } catch (IllegalStateException found) {
            errors.produce(new ValidationPhaseBuildItem.ValidationErrorBuildItem(found));
        }
    }

    /**
     * Checks a {@code @Validated} class that is not a bean. Only endpoints are validated in such a class, so any other
     * validated method is a mistake.
     */
    private static void checkNonBeanClass(Class<?> type, boolean isBean, MistakeFinder finder) {
        if (isBean
                || Modifier.isAbstract(type.getModifiers())
                || type.isAnnotationPresent(jakarta.interceptor.Interceptor.class)) {
            return;
        }
        finder.checkMethodsOf(type);
        for (Method method : type.getDeclaredMethods()) {
            MethodDeclarations declarations = MethodDeclarations.of(type, method);
            if (!method.isSynthetic()
                    && declarations.validated().isPresent()
                    && !declarations.isEndpoint()
                    && !declarations.isLocator()) {
                finder.add(
                        declarations.name(),
                        "@Validated does nothing here; make the class a bean, for example with @Singleton, and inject it");
            }
        }
    }
}
