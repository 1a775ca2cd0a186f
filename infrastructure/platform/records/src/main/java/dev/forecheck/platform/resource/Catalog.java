package dev.forecheck.platform.resource;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.forecheck.platform.storage.StoredRecord;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.ValidationEngine;
import io.quarkus.arc.All;
import io.quarkus.arc.Arc;
import jakarta.enterprise.inject.Any;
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

    /** The resource of the same context that a reference's lookup finds. */
    public Optional<Resource<?, ?>> referredBy(Field field) {
        TypeFactory types = TypeFactory.defaultInstance();
        return field.reference()
                .flatMap(lookup ->
                        find(types.findTypeParameters(types.constructType(lookup), Lookup.class)[1].getRawClass()));
    }

    /** The resource that a reference names, in whichever context. */
    public Optional<Resource<?, ?>> targetOf(Field field) {
        return field.annotation(Exists.class).flatMap(exists -> {
            if (exists.entity() != void.class) {
                return find(exists.entity());
            }
            return Arc.container().select(exists.value(), Any.Literal.INSTANCE).get() instanceof Referring referring
                    ? Optional.ofNullable(index.get(referring.route()))
                    : referredBy(field);
        });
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
