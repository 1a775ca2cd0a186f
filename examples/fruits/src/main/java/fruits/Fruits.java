package fruits;

import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("fruits")
public class Fruits {
    @POST
    @Validated
    @WithTransaction
    public Uni<Fruit> create(Fruit fruit) {
        return fruit.persist();
    }

    @PUT
    @Path("{id}")
    @Validated
    @WithTransaction
    public Uni<Fruit> update(@Replaces(entity = Fruit.class) @RestPath Long id, FruitInput input) {
        return Fruit.<Fruit>findById(id)
                .invoke(fruit -> fruit.name = input.name())
                .call(fruit -> Category.<Category>findById(input.categoryId()).invoke(found -> fruit.category = found));
    }
}
