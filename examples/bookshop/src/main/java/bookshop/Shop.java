package bookshop;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.ValidatedRequest;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;

@Path("/")
@Validated
public class Shop {
    private final Baskets baskets;
    private final ValidatedRequest request;

    public static class Reprint {
        @QueryParam("isbn")
        @NotNull
        @InPrint
        public String isbn;

        @QueryParam("copies")
        @Min(100)
        public int copies;
    }

    Shop(Baskets baskets, ValidatedRequest request) {
        this.baskets = baskets;
        this.request = request;
    }

    @POST
    @Path("baskets")
    public Uni<Basket> create(Basket basket) {
        return baskets.insert(basket);
    }

    @PUT
    @Path("baskets/{name}")
    public Uni<Basket> replace(@PathParam("name") @Replaces(Baskets.class) String name, @Valid Basket basket) {
        return baskets.replace(name, basket);
    }

    @GET
    @Path("books/{isbn}")
    public Uni<Book> book(
            @PathParam("isbn") @Exists(Books.class) String isbn, @HeaderParam("X-Till") @NotNull Integer till) {
        return Uni.createFrom().item(request.found(Books.class).get(isbn));
    }

    @GET
    @Path("reprint")
    public Uni<Integer> quote(@BeanParam Reprint reprint) {
        return Uni.createFrom().item(reprint.copies * 2);
    }
}
