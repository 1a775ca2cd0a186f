package dev.forecheck.sales.customer;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class CustomersByCode extends SuggestingEntityLookup<Customer> {
    CustomersByCode(Contexts contexts) {
        super(contexts, Customer.class);
    }
}
