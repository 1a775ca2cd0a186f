package dev.forecheck.quarkus.builds;

import dev.forecheck.validation.Patch;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Validated;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("fruits")
@Validated
@Transactional
public class Fruits {
    @POST
    public Fruit add(Fruit fruit) {
        fruit.persist();
        return fruit;
    }

    @PATCH
    @Path("{id}")
    public Fruit change(@RestPath @Replaces(entity = Fruit.class) Long id, Patch<Fruit> patch) {
        return patch.applyTo(Fruit.findById(id));
    }
}
