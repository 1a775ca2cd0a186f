package dev.forecheck.sales.product;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

/**
 * Answers the rules on {@link Product} that it matches, and names them in messages and metrics.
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
