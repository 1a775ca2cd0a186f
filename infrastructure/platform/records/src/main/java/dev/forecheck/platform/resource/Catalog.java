package dev.forecheck.platform.resource;

import static java.util.Objects.requireNonNull;

import dev.forecheck.platform.resource.internal.mapping.Reference;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.ValidationEngine;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The registry of all {@link Resource} beans, which finds a resource by its route, its entity class or its input class.
 */
@Singleton
@io.quarkus.runtime.Startup
public class Catalog {
    private final List<Resource<?, ?>> all;
    private final Map<Object, Resource<?, ?>> index = new HashMap<>();

    Catalog(@All List<Resource<?, ?>> resources, ValidationEngine engine) {
        this.all =
                resources.stream().sorted(Comparator.comparing(Resource::route)).toList();
        for (Resource<?, ?> resource : all) {
            engine.verify(resource.inputType());
            index.put(resource.entityType(), resource);
            index.put(resource.route(), resource);
            index.putIfAbsent(resource.inputType(), resource);
        }
    }

    public List<Resource<?, ?>> all() {
        return all;
    }

    /** Returns the resources of the bounded context with this name. */
    public List<Resource<?, ?>> in(String context) {
        return all.stream()
                .filter(resource -> resource.context().name().equals(context))
                .toList();
    }

    /** Returns the resource that is served at {@code /api/context/name}, or throws a 404 if no such resource exists. */
    public Resource<?, ?> at(String context, String name) {
        Resource<?, ?> resource = index.get("/api/" + context + "/" + name);
        if (resource == null) {
            throw new Problem(404, "not-found");
        }
        return resource;
    }

    /** Returns the resource that a field refers to by its key, if that resource belongs to the same context. */
    public Optional<Resource<?, ?>> referredBy(Field field) {
        return Reference.of(field)
                .flatMap(reference -> find(reference.targetType()).filter(reference::isByKeyOf));
    }

    /** Returns the resource that a field refers to by its key, even if that resource belongs to another context. */
    public Optional<Resource<?, ?>> targetOf(Field field) {
        Optional<String> foreign = Reference.of(field).flatMap(Reference::foreignRoute);
        return foreign.isPresent() ? foreign.map(index::get) : referredBy(field);
    }

    /** Returns the resource that has this entity or input class. */
    public Optional<Resource<?, ?>> find(Class<?> type) {
        return Optional.ofNullable(index.get(type));
    }

    /** Returns the resource that has this entity class, and throws if no resource is declared for it. */
    @SuppressWarnings("unchecked")
    public <E extends StoredRecord> Resource<E, ?> of(Class<E> entity) {
        return (Resource<E, ?>)
                requireNonNull(index.get(entity), () -> "No resource is declared for " + entity.getName());
    }
}
