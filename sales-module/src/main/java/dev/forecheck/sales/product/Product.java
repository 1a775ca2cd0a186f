package dev.forecheck.sales.product;

import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import dev.forecheck.sales.Sales;
import dev.forecheck.sales.SalesRecord;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = Sales.NAME, name = "products")
public class Product extends SalesRecord {
    public String sku;

    @Listed
    @Searched
    String name;

    @Listed
    @Searched
    @Nullable
    String category;

    @Listed
    public BigDecimal unitPrice;

    @Listed
    public boolean discontinued;

    @Override
    public String key() {
        return sku;
    }
}
