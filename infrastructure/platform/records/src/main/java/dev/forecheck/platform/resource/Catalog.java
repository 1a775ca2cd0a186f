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

/** All resources, by route and by type. */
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

    public List<Resource<?, ?>> in(String context) {
        return all.stream()
                .filter(resource -> resource.context().name().equals(context))
                .toList();
    }

    /** Throws a 404 if there is none. */
    public Resource<?, ?> at(String context, String name) {
        Resource<?, ?> resource = index.get("/api/" + context + "/" + name);
        if (resource == null) {
            throw new Problem(404, "not-found");
        }
        return resource;
    }

    /** Returns the resource of the same context whose key the field holds. */
    public Optional<Resource<?, ?>> referredBy(Field field) {
        return Reference.of(field)
                .flatMap(reference -> find(reference.targetType()).filter(reference::isByKeyOf));
    }

    /** Returns the resource whose key the field holds, in whichever context. */
    public Optional<Resource<?, ?>> targetOf(Field field) {
        Optional<String> foreign = Reference.of(field).flatMap(Reference::foreignRoute);
        return foreign.isPresent() ? foreign.map(index::get) : referredBy(field);
    }

    /** By its entity or its input. */
    public Optional<Resource<?, ?>> find(Class<?> type) {
        return Optional.ofNullable(index.get(type));
    }

    @SuppressWarnings("unchecked")
    public <E extends StoredRecord> Resource<E, ?> of(Class<E> entity) {
        return (Resource<E, ?>)
                requireNonNull(index.get(entity), () -> "No resource is declared for " + entity.getName());
    }
}
