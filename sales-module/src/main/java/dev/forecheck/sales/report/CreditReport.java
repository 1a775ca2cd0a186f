package dev.forecheck.sales.report;

import dev.forecheck.sales.Sales;
import dev.forecheck.sales.customer.Customer;
import dev.forecheck.validation.Validated;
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
    private static final String NEAREST_TO_LIMIT_FIRST =
            "select code, name, creditLimit, exposure from Customer where creditLimit is not null and exposure > 0 order by creditLimit / exposure, foldedKey";

    private final Sales sales;

    public record CreditUse(List<CreditItem> items) {}

    public record CreditItem(String key, String name, BigDecimal limit, BigDecimal exposure) {}

    CreditReport(Sales sales) {
        this.sales = sales;
    }

    @GET
    @Validated
    @Operation(operationId = "getCreditUse", summary = "The customers nearest to their credit limit")
    public Uni<CreditUse> creditUse(@QueryParam("limit") @DefaultValue("10") @Min(1) @Max(1000) int limit) {
        return sales.reporting(() -> sales.scanning(session -> Customer.find(NEAREST_TO_LIMIT_FIRST)
                        .project(CreditItem.class)
                        .page(0, limit)
                        .list()))
                .map(CreditUse::new);
    }
}
