package dev.forecheck.sales.customer;

import dev.forecheck.platform.resource.Text;
import dev.forecheck.sales.Sales;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/sales/customers/{key}")
@Tag(name = Sales.NAME)
public class BlockRoutes {
    public record Block(@Text @Nullable String reason) {}

    @POST
    @Path("block")
    @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Validated
    @WithTransaction(Sales.NAME)
    @Operation(operationId = "blockCustomer", summary = "Block a customer from ordering")
    public Uni<Customer> block(@RestPath @Replaces(entity = Customer.class) String key, @Nullable Block body) {
        return customer(key).invoke(customer -> {
            customer.blocked = true;
            customer.blockedReason = body == null || body.reason() == null ? customer.blockedReason : body.reason();
        });
    }

    @POST
    @Path("unblock")
    @Validated
    @WithTransaction(Sales.NAME)
    @Operation(operationId = "unblockCustomer", summary = "Let a customer order again")
    public Uni<Customer> unblock(@RestPath @Replaces(entity = Customer.class) String key) {
        return customer(key).invoke(customer -> {
            customer.blocked = false;
            customer.blockedReason = null;
        });
    }

    private static Uni<Customer> customer(String code) {
        return Customer.<Customer>findById(code, LockModeType.PESSIMISTIC_WRITE)
                .onItem()
                .ifNull()
                .failWith(NotFoundException::new);
    }
}
