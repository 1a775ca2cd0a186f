package dev.forecheck.validation.internal.engine;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.BlockingLookup;
import dev.forecheck.validation.CacheScope;
import dev.forecheck.validation.KeyedEntity;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.ValidationObserver;
import dev.forecheck.validation.internal.loading.BlockingScope;
import dev.forecheck.validation.internal.loading.EntityLookups;
import dev.forecheck.validation.internal.loading.LookupRegistry;
import dev.forecheck.validation.internal.loading.ProvidedLookups;
import dev.forecheck.validation.internal.loading.SessionScope;
import dev.forecheck.validation.internal.messages.ConstraintMessages;
import dev.forecheck.validation.internal.messages.MessageBundles;
import dev.forecheck.validation.internal.mistakes.MistakeFinder;
import io.quarkus.arc.All;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.LocalesBuildTimeConfig;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.validation.ValidatorFactory;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Builds the engine from the application's beans, and fails the startup if a validation rule cannot work. */
@Singleton
public class EngineSetup {
    /**
     * Returns whether a class may belong to the application. Only {@code java} and {@code jakarta} packages are
     * excluded, because an application may use any other, even one below {@code io.quarkus}.
     */
    public static boolean isApplicationClass(String className) {
        return !className.startsWith("java.") && !className.startsWith("jakarta.");
    }

    @Produces
    @Singleton
    ValidationSettings settings() {
        return ValidationSettings.read();
    }

    @Produces
    @Singleton
    LookupRegistry lookupRegistry(
            @Any Instance<Lookup<?, ?>> lookups,
            Instance<EntityLookups> entities,
            Instance<SessionScope> sessions,
            Instance<CacheScope> caches,
            Instance<BlockingScope> orm) {
        boolean anyBlocks = lookups.handlesStream()
                .flatMap(lookup -> lookup.getBean().getTypes().stream())
                .anyMatch(type -> TypeFactory.rawClass(type) == BlockingLookup.class);
        return new LookupRegistry(
                type -> beansOf(type, lookups),
                entities.isResolvable() ? entities.get() : null,
                sessions.isResolvable() ? sessions.get() : null,
                caches.isUnsatisfied() ? null : caches.get(),
                orm.isResolvable() ? orm.get() : anyBlocks ? BlockingScope.NONE : null,
                LaunchMode.current() == LaunchMode.TEST);
    }

    @Produces
    @Singleton
    Engine engine(
            ValidatorFactory factory,
            ObjectMapper mapper,
            LookupRegistry lookupRegistry,
            @Any Instance<Lookup<?, ?>> lookups,
            Instance<KeyedEntity.LookupProvider> provider,
            ValidationSettings settings,
            LocalesBuildTimeConfig locales,
            @All List<AsyncValidator<?, ?>> validators,
            @All List<ValidationObserver> observers,
            @All List<RunListener> listeners,
            BeanManager beans) {
        return new Engine(
                factory,
                mapper,
                lookupRegistry,
                new ProvidedLookups(() -> provider.stream().findFirst(), type -> beansOf(type, lookups)),
                Stream.concat(validators.stream(), ValidatorBeans.withoutValidatorType(beans))
                        .toList(),
                new ConstraintMessages(factory.getMessageInterpolator(), locales.locales(), settings.compatible()),
                new RunObservers(observers, listeners));
    }

    /**
     * Selects the beans of one lookup by that lookup's own type, so that an alternative for one lookup does not hide
     * the others.
     */
    @SuppressWarnings("unchecked")
    private static List<Lookup<?, ?>> beansOf(Class<?> type, Instance<Lookup<?, ?>> lookups) {
        return lookups.select((Class<Lookup<?, ?>>) type).stream().toList();
    }

    void verify(@Observes StartupEvent start, Engine engine, BeanManager beans) {
        MessageBundles.reload();
        engine.verify(finder -> {
            engine.models().validatedTypes().forEach(finder::checkNestableModel);
            beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                    .<Class<?>>map(Bean::getBeanClass)
                    .filter(type -> isApplicationClass(type.getName()))
                    .distinct()
                    .forEach(type -> checkMethodsIfLoadable(type, finder));
        });
    }

    /**
     * Checks the validated methods of a bean, and skips a bean that cannot be loaded. A framework's bean may mention
     * classes of a library that this application does not have.
     */
    private static void checkMethodsIfLoadable(Class<?> bean, MistakeFinder finder) {
        try {
            finder.checkMethodsOf(bean);
        } catch (NoClassDefFoundError | TypeNotPresentException absent) {
            Logger.getLogger(EngineSetup.class).debugf(absent, "%s is not examined", bean.getName());
        }
    }
}
