package dev.forecheck.sales.customer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.Loaded;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

@Singleton
class CustomerResource extends Resource<Customer, CustomerInput> {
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
}
