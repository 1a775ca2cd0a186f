package dev.forecheck.sales.product;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

/**
 * Finds products by SKU. The platform also uses this bean for rules that search {@link Product} in the same way without
 * naming a lookup class, so its name appears in their message keys and metric labels.
 *
 * @deprecated Write {@code entity = Product.class} in an annotation, or call {@code loadEntities} in a validator.
 */
@Deprecated
@Singleton
public class ProductsBySku extends SuggestingEntityLookup<Product> {
    ProductsBySku(Contexts contexts) {
        super(contexts, Product.class);
    }
}
