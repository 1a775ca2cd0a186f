package dev.forecheck.platform.database;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Lists all bounded contexts of the application, sorted by name. */
@Singleton
public class Contexts {
    private final List<BoundedContext> all;

    Contexts(@All List<BoundedContext> all) {
        this.all =
                all.stream().sorted(Comparator.comparing(BoundedContext::name)).toList();
    }

    public List<BoundedContext> all() {
        return all;
    }

    public Optional<BoundedContext> named(String name) {
        return all.stream().filter(context -> context.name().equals(name)).findFirst();
    }

    /** Returns the bounded context whose persistence unit maps this entity, and throws if there is none. */
    public BoundedContext owning(Class<?> entity) {
        return all.stream()
                .filter(context -> context.owns(entity))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No persistence unit maps " + entity.getName()));
    }
}
