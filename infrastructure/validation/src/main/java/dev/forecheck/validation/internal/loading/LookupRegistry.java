package dev.forecheck.validation.internal.loading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.forecheck.validation.CacheScope;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.mistakes.LookupBeans;
import dev.forecheck.validation.internal.rules.EntityKey;
import dev.forecheck.validation.internal.rules.LookupTarget;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lookup that loads the data for each rule, among the application's lookup beans and entities, and keeps it
 * for later validation runs.
 */
public final class LookupRegistry implements LookupBeans {
    /**
     * This flag is set in tests. It makes a rule throw if it reads a key that was never loaded, where it would
     * otherwise get null as if the key did not exist.
     */
    final boolean strict;

    private final Function<Class<?>, List<Lookup<?, ?>>> beans;
    private final @Nullable EntityLookups entities;
    private final @Nullable SessionScope sessions;
    private final CacheScope caches;
    private final @Nullable BlockingScope blocking;
    private final Map<LookupTarget, RegisteredLookup<?, ?>> registered = new ConcurrentHashMap<>();

    /**
     * Creates the registry from the application's lookup beans and the extension's services.
     *
     * @param blocking null if no lookup of the application blocks
     */
    public LookupRegistry(
            Function<Class<?>, List<Lookup<?, ?>>> beans,
            @Nullable EntityLookups entities,
            @Nullable SessionScope sessions,
            @Nullable CacheScope caches,
            @Nullable BlockingScope blocking,
            boolean strict) {
        this.blocking = blocking;
        this.strict = strict;
        this.beans = beans;
        this.entities = entities;
        this.sessions = sessions;
        this.caches = caches == null ? () -> true : caches;
    }

    public boolean mayBlock() {
        return blocking != null;
    }

    @Override
    public int beanCount(Class<?> lookup) {
        return beans.apply(lookup).size();
    }

    @Override
    public boolean isCached(Class<?> lookup) {
        return of(new LookupTarget.OfBean(lookup)).lookup().caching().isPresent();
    }

    @Override
    public Optional<String> whyUnsupported(EntityKey key) {
        return entities == null ? Optional.of(EntityLookups.NO_HIBERNATE_MESSAGE) : entities.whyUnsupported(key);
    }

    RegisteredLookup<?, ?> of(LookupTarget target) {
        RegisteredLookup<?, ?> lookup = registered.get(target);
        return lookup != null
                ? lookup
                : registered.computeIfAbsent(
                        target,
                        any -> new RegisteredLookup<>(
                                target.name(), find(target), caches, requireNonNullElse(blocking, BlockingScope.NONE)));
    }

    Uni<Void> inSession(Supplier<Uni<Void>> lookups) {
        return sessions == null ? lookups.get() : sessions.around(lookups);
    }

    Uni<Void> withoutFlushing(List<Object> validated, Supplier<Uni<Void>> lookups) {
        return entities == null ? lookups.get() : entities.withoutFlushing(validated, lookups);
    }

    List<?> attach(Class<?> type, List<Object> loaded, boolean cascaded) {
        return entities == null || loaded.isEmpty() ? loaded : entities.attach(type, loaded, cascaded);
    }

    private Lookup<?, ?> find(LookupTarget target) {
        if (target instanceof EntityKey key) {
            whyUnsupported(key).ifPresent(whyUnsupported -> {
                throw new IllegalStateException(key.name() + ": " + whyUnsupported);
            });
            return requireNonNull(entities).of(key);
        }
        if (target instanceof LookupTarget.Provided provided) {
            return requireNonNull(provided.lookup());
        }
        if (!(target instanceof LookupTarget.OfBean bean)) {
            throw new IllegalStateException("A rule cannot work: " + ((LookupTarget.Invalid) target).reason());
        }
        List<Lookup<?, ?>> found = beans.apply(bean.type());
        if (found.size() != 1) {
            throw new IllegalStateException(
                    bean.type().getName() + " must be exactly one bean, but is " + found.size());
        }
        return found.get(0);
    }
}
