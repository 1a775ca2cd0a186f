package dev.forecheck.sales.product;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.storage.SuggestingEntityLookup;
import jakarta.inject.Singleton;

@Singleton
public class ProductsBySku extends SuggestingEntityLookup<Product> {
    ProductsBySku(Contexts contexts) {
        super(contexts, Product.class);
    }
}
