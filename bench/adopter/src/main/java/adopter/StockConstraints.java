package adopter;

import dev.forecheck.validation.Validated;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;

/** Has only stock constraints, under plain {@code @Valid} and under {@code @Validated}, on both kinds of thread. */
@Path("stock")
public class StockConstraints {
    public record Item(
            @NotBlank @Size(max = 20) String product,
            @Min(1) @Max(999) int quantity,
            @NotNull @Positive BigDecimal price) {}

    public record Order(@NotBlank String customer, @NotEmpty List<@Valid Item> items) {}

    public record Count(int items) {}

    @POST
    @Path("loop/plain")
    public Uni<Count> plainOnTheLoop(@Valid Order order) {
        return Uni.createFrom().item(new Count(order.items().size()));
    }

    @POST
    @Path("loop/validated")
    @Validated
    public Uni<Count> validatedOnTheLoop(@Valid Order order) {
        return Uni.createFrom().item(new Count(order.items().size()));
    }

    @POST
    @Path("worker/plain")
    public Count plainOnAWorker(@Valid Order order) {
        return new Count(order.items().size());
    }

    @POST
    @Path("worker/validated")
    @Validated
    public Count validatedOnAWorker(@Valid Order order) {
        return new Count(order.items().size());
    }
}
