package dev.forecheck.sales.customer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.erasure.ErasureCheck;
import dev.forecheck.platform.merge.Mergeable;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.Loaded;
import dev.forecheck.validation.Violation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
class CustomerResource extends Resource<Customer, CustomerInput>
        implements Mergeable<Customer>, ErasureCheck<Customer> {
    private static final String OPEN_ORDER_SQL =
            "select number from sales.orders where customer = $1 and status in ('DRAFT', 'CONFIRMED', 'SHIPPED') fetch first 1 rows only";

    CustomerResource(Contexts contexts) {
        super(contexts, "customers", Customer.class, CustomerInput.class);
    }

    /**
     * Keeps the stored {@code blockedReason} when an update leaves that field out, so that a client that does not know
     * the field does not erase it.
     */
    @Override
    protected void prepare(ObjectNode customer, @Nullable Customer stored, Write write) {
        if (stored != null && !customer.has("blockedReason")) {
            customer.put("blockedReason", stored.blockedReason);
        }
    }

    @Override
    protected void complete(Customer customer, Loaded loaded) {
        customer.blockedReason = customer.blocked ? customer.blockedReason : null;
    }

    /**
     * Refuses a merge that would raise the exposure above the limit, or bring in a limit that is already exceeded. It
     * warns if only one of the two is blocked, since the survivor's state then holds for all orders.
     */
    @Override
    public List<Violation> checkMerge(Customer duplicate, Customer survivor) {
        List<Violation> violations = new ArrayList<>();
        BigDecimal limit = survivor.creditLimit == null ? duplicate.creditLimit : survivor.creditLimit;
        BigDecimal exposure = survivor.exposure.add(duplicate.exposure);
        boolean worsens = duplicate.exposure.signum() > 0 || survivor.creditLimit == null;
        if (limit != null && worsens && exposure.compareTo(limit) > 0) {
            violations.add(Violation.error("credit_limit")
                    .variant("merge")
                    .param("limit", limit)
                    .param("exposure", exposure)
                    .param("excess", exposure.subtract(limit)));
        }
        if (duplicate.blocked != survivor.blocked) {
            violations.add(Violation.warning("blocked")
                    .variant(survivor.blocked ? "survivor" : "duplicate")
                    .param("value", survivor.blocked ? survivor.code : duplicate.code));
        }
        return violations;
    }

    @Override
    public boolean takesOver(Customer survivor, String field) {
        return survivor.blocked || !field.equals("blockedReason");
    }

    /** Refuses to erase a customer who has an order that is neither paid nor cancelled. */
    @Override
    public Uni<List<Violation>> checkErasure(Customer customer) {
        return context()
                .work()
                .query(OPEN_ORDER_SQL, customer.code)
                .map(rows -> rows.stream()
                        .map(row -> Violation.error("in_use")
                                .variant("openOrder")
                                .param("value", customer.code)
                                .param("order", row.getString(0)))
                        .toList());
    }
}
