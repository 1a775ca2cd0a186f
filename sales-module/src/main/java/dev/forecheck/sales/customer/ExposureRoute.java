package dev.forecheck.sales.customer;

import dev.forecheck.sales.Sales;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/sales/customers/{key}/exposure")
@Tag(name = Sales.NAME)
public class ExposureRoute {
    /**
     * Shows what a customer owes and how much of their credit limit is left.
     *
     * @param available the credit that is left, which is negative if the limit is exceeded and null if there is no
     *     limit
     */
    public record Exposure(
            BigDecimal exposure,
            @Nullable BigDecimal limit,
            @Nullable BigDecimal available) {}

    @GET
    @WithSession(Sales.NAME)
    @Operation(operationId = "getExposure", summary = "The sum of a customer's confirmed and shipped orders")
    public Uni<Exposure> exposure(@RestPath String key) {
        return Customer.<Customer>findById(key)
                .onItem()
                .ifNull()
                .failWith(NotFoundException::new)
                .map(customer -> {
                    BigDecimal limit = customer.creditLimit;
                    return new Exposure(
                            customer.exposure, limit, limit == null ? null : limit.subtract(customer.exposure));
                });
    }
}
