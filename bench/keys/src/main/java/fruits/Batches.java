package fruits;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Joins the fruits example for {@code bench/entity-keys}. Each endpoint only validates its list. */
@Path("batches")
@Validated
public class Batches {
    public record NewName(
            @Unique(entity = Fruit.class, field = "name") String key) {}

    public record KnownName(
            @Exists(entity = Fruit.class, field = "name") String key) {}

    public record KnownId(@Exists(entity = Fruit.class) Long key) {}

    @POST
    @Path("new-names")
    public Uni<Integer> newNames(List<NewName> keys) {
        return Uni.createFrom().item(keys.size());
    }

    @POST
    @Path("known-names")
    public Uni<Integer> knownNames(List<KnownName> keys) {
        return Uni.createFrom().item(keys.size());
    }

    @POST
    @Path("known-ids")
    public Uni<Integer> knownIds(List<KnownId> keys) {
        return Uni.createFrom().item(keys.size());
    }
}
