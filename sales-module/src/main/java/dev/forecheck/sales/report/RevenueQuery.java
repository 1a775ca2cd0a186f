package dev.forecheck.sales.report;

import dev.forecheck.platform.resource.DateOrder;
import dev.forecheck.validation.LocalValidator;
import dev.forecheck.validation.Violations;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Holds the parameters of the revenue report. Both {@code from} and {@code to} are order dates and are inclusive. */
public class RevenueQuery {
    @QueryParam("by")
    @DefaultValue("customer")
    @Pattern(regexp = "customer|product|salesRep|month")
    String by = "customer";

    @QueryParam("from")
    @Nullable
    LocalDate from;

    @QueryParam("to")
    @Nullable
    LocalDate to;

    /** Limits the number of items in the report. The total still includes the items that are left out. */
    @QueryParam("limit")
    @Min(1)
    @Nullable
    Integer limit;

    @Singleton
    static class DatesRule implements LocalValidator<RevenueQuery> {
        @Override
        public void check(RevenueQuery query, Violations violations) {
            DateOrder.require(query.from, "from", query.to, "to", violations);
        }
    }
}
