package dev.forecheck.sales.country;

import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import dev.forecheck.sales.Sales;
import dev.forecheck.sales.SalesRecord;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(schema = Sales.NAME, name = "countries")
public class Country extends SalesRecord {
    String code;

    @Listed
    @Searched
    String name;

    @Override
    public String key() {
        return code;
    }
}
