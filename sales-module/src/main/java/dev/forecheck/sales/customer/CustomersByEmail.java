package dev.forecheck.sales.customer;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.EntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds customers by e-mail address. The platform also uses this bean for rules that search {@link Customer} in the
 * same way without naming a lookup class, so its name appears in their message keys and metric labels.
 *
 * @deprecated Write {@code entity = Customer.class} in an annotation.
 */
@Deprecated
@Singleton
public class CustomersByEmail extends EntityLookup<String, Customer> {
    CustomersByEmail(Contexts contexts) {
        super(contexts, Customer.class, "email");
    }
}
