package dev.forecheck.sales.customer;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class CustomersByEmail extends EntityLookup<String, Customer> {
    CustomersByEmail(Contexts contexts) {
        super(contexts, Customer.class, "email");
    }
}
