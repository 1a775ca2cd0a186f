package dev.forecheck.quarkus.deployment;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.internal.engine.EngineSetup;
import dev.forecheck.validation.internal.model.Models;
import dev.forecheck.validation.internal.rules.KeyedTargetResolver;
import jakarta.validation.ValidationException;
import jakarta.validation.ValidatorFactory;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;

/** Loads the application's classes during its build, without initialising them, so that their rules can be read. */
public record ApplicationClasses(IndexView index) {

    /**
     * Builds a validator factory with the same metadata that Quarkus' own validator will have, as far as that comes
     * from annotations.
     */
    public static ValidatorFactory validatorFactory() {
        return jakarta.validation.Validation.byProvider(HibernateValidator.class)
                .configure()
                .ignoreXmlConfiguration()
                .messageInterpolator(new ParameterMessageInterpolator())
                .allowOverridingMethodAlterParameterConstraint(true)
                .allowParallelMethodsDefineParameterConstraints(true)
                .allowMultipleCascadedValidationOnReturnValues(true)
                .buildValidatorFactory();
    }

    /**
     * Creates the validation models for use during the build.
     *
     * @param validators the classes of the {@link AsyncValidator}s
     */
    public static Models models(ValidatorFactory factory, List<Class<?>> validators) {
        return new Models(
                factory,
                JsonMapper.builder().addModule(new Jdk8Module()).build(),
                validators,
                KeyedTargetResolver.TargetProvider.AT_BUILD_TIME);
    }

    /**
     * Runs a build-time check, and skips it if it meets something that only the running application can read, such as a
     * container with its own value extractor. Startup checks what was skipped.
     */
    public static void ifReadable(Runnable reading) {
        try {
            reading.run();
        } catch (ValidationException | LinkageError | TypeNotPresentException unreadable) {
            org.jboss.logging.Logger.getLogger(ApplicationClasses.class).debug("Left for the start", unreadable);
        }
    }

    public List<Class<?>> load(Stream<DotName> names) {
        List<Class<?>> loaded = new ArrayList<>();
        names.map(DotName::toString)
                .filter(EngineSetup::isApplicationClass)
                .distinct()
                .sorted()
                .forEach(name -> ifReadable(() -> loaded.add(load(name))));
        return loaded;
    }

    public List<Class<?>> subtypes(Class<?> type) {
        return load((type.isInterface() ? index.getAllKnownImplementations(type) : index.getAllKnownSubclasses(type))
                .stream().map(ClassInfo::name));
    }

    /** Returns the classes that have the annotation, on themselves or on a method, together with their subtypes. */
    public List<Class<?>> withAnnotation(Class<? extends Annotation> annotation) {
        return load(index.getAnnotations(annotation).stream()
                        .map(AnnotationInstance::target)
                        .map(target -> target.kind() == AnnotationTarget.Kind.CLASS
                                ? target.asClass().name()
                                : target.asMethod().declaringClass().name()))
                .stream()
                .flatMap(type -> Stream.concat(Stream.of(type), subtypes(type).stream()))
                .distinct()
                .toList();
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException generated) {
            throw new TypeNotPresentException(name, generated);
        }
    }
}
