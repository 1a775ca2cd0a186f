package dev.forecheck.sales.product;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Resource;
import jakarta.inject.Singleton;

@Singleton
class ProductResource extends Resource<Product, ProductInput> {
    ProductResource(Contexts contexts) {
        super(contexts, "products", Product.class, ProductInput.class);
    }
}
