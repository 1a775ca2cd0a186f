package dev.forecheck.quarkus.verdicts;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import io.smallrye.mutiny.Uni;

/** Creates a jar, or changes what it says of a stored one. */
public record JarInput(
        @Replaces(entity = Jar.class) Long id,
        @Unique(entity = Jar.class, scope = "rack") String label,
        @Exists(entity = Rack.class) Long rackId,
        @Unique(entity = Jar.class, where = "filled") String seal,
        Boolean filled)
        implements Write {

    @Override
    public Uni<Jar> store(Store session) {
        return store(rackId == null ? null : session.getReference(Rack.class, rackId), session);
    }

    Uni<Jar> store(Rack rack, Store session) {
        Uni<Jar> found = id == null ? Uni.createFrom().item(new Jar()) : session.find(Jar.class, id);
        return found.invoke(jar -> {
                    jar.label = label == null ? jar.label : label;
                    jar.rack = rack == null ? jar.rack : rack;
                    jar.seal = seal == null ? jar.seal : seal;
                    jar.filled = filled == null ? jar.filled : filled;
                })
                .call(session::persist);
    }
}
