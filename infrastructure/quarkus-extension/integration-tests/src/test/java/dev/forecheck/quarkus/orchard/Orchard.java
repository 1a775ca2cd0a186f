package dev.forecheck.quarkus.orchard;

import dev.forecheck.quarkus.atlas.Region;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.Warning;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("orchard")
@Validated
public class Orchard {
    /** Holds a write back after its validation. */
    public static volatile Supplier<Uni<Void>> beforeWrite =
            () -> Uni.createFrom().voidItem();

    public record CategoryInput(
            @Unique(CategoriesByName.class) String name) {}

    @POST
    @Path("categories")
    @WithTransaction
    public Uni<Category> add(Category category) {
        return category.persist();
    }

    @PUT
    @Path("categories/{id}")
    public Uni<Void> check(@Replaces(entity = Category.class) Long id, Category category) {
        return Uni.createFrom().voidItem();
    }

    @PUT
    @Path("categories/named/{name}")
    public Uni<Void> check(@Replaces(CategoriesByName.class) @RestPath String name, CategoryInput input) {
        return Uni.createFrom().voidItem();
    }

    @POST
    @Path("growers")
    @WithTransaction
    public Uni<Grower> add(Grower grower) {
        return grower.persist();
    }

    @PUT
    @Path("growers/{id}")
    public Uni<Void> check(@Replaces(entity = Grower.class) @RestPath UUID id, Grower grower) {
        return Uni.createFrom().voidItem();
    }

    @POST
    @Path("regions")
    @WithTransaction("atlas")
    public Uni<Region> add(Region region) {
        return region.persist();
    }

    @POST
    @Path("fruits")
    @WithTransaction
    public Uni<Fruit> add(Fruit fruit) {
        return beforeWrite.get().chain(() -> fruit.<Fruit>persist());
    }

    @POST
    @Path("fruits/blocking")
    public long addBlocking(Fruit fruit) throws Throwable {
        return VertxContextSupport.subscribeAndAwait(() -> Panache.withTransaction(fruit::<Fruit>persist)).id;
    }

    @PUT
    @Path("fruits/{id}")
    @WithTransaction
    public Uni<Void> rename(@Replaces(entity = Fruit.class) @RestPath Long id, FruitInput input) {
        return Fruit.<Fruit>findById(id)
                .invoke(fruit -> fruit.name = input.name())
                .replaceWithVoid();
    }

    @POST
    @Path("inputs")
    public Uni<Integer> count(List<FruitInput> inputs) {
        return Uni.createFrom().item(inputs.size());
    }

    @GET
    @Path("search")
    public Uni<String> search(
            @RestQuery @Exists(entity = Category.class) Long category,
            @RestQuery @Max(value = 50, payload = Warning.class) @Min(1) Integer limit) {
        return Uni.createFrom().item("found");
    }
}
