package fruits;

import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Path("categories")
public class Categories {
    @POST
    @Validated
    @WithTransaction
    public Uni<Category> create(Category category) {
        return category.persist();
    }
}
