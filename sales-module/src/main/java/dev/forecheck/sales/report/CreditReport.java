package dev.forecheck.sales.report;

import static java.util.Objects.requireNonNull;

import dev.forecheck.sales.Sales;
import dev.forecheck.sales.customer.Customer;
import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/sales/reports/credit")
@Tag(name = Sales.NAME)
public class CreditReport {
    private static final String NEAREST_FIRST =
            "creditLimit is not null and exposure > 0 order by creditLimit / exposure, foldedKey";

    public record CreditUse(List<CreditItem> items) {}

    public record CreditItem(String key, String name, BigDecimal limit, BigDecimal exposure) {}

    @GET
    @Validated
    @WithSession(Sales.NAME)
    @Operation(operationId = "getCreditUse", summary = "The customers nearest to their credit limit")
    public Uni<CreditUse> creditUse(@QueryParam("limit") @DefaultValue("10") @Min(1) @Max(1000) int limit) {
        return Customer.<Customer>find(NEAREST_FIRST)
                .page(0, limit)
                .list()
                .map(customers -> new CreditUse(customers.stream()
                        .map(customer -> new CreditItem(
                                customer.code, customer.name, requireNonNull(customer.creditLimit), customer.exposure))
                        .toList()));
    }
}
