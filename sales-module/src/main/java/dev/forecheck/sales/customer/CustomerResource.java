package dev.forecheck.sales.customer;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Resource;
import jakarta.inject.Singleton;

@Singleton
class CustomerResource extends Resource<Customer, CustomerInput> {
    CustomerResource(Contexts contexts) {
        super(contexts, "customers", Customer.class, CustomerInput.class);
    }
}
