package dev.forecheck.sales.customer;

import dev.forecheck.platform.storage.Folded;
import dev.forecheck.platform.storage.Listed;
import dev.forecheck.platform.storage.Searched;
import dev.forecheck.sales.Sales;
import dev.forecheck.sales.SalesRecord;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = Sales.NAME, name = "customers")
public class Customer extends SalesRecord {
    public String code;

    @Listed
    @Searched
    public String name;

    @Searched
    @Nullable
    String contactName;

    @Listed
    @Searched
    @Nullable
    String email;

    @Nullable
    String phone;

    @Nullable
    String address;

    @Listed
    @Searched
    @Nullable
    String city;

    @Listed
    @Nullable
    String region;

    @Listed
    @Nullable
    String postalCode;

    @Listed
    String country;

    @Listed
    @Nullable
    String salesRep;

    @Listed
    public @Nullable BigDecimal creditLimit;

    @Listed
    public boolean blocked;

    @Nullable
    String blockedReason;

    /**
     * The exposure is what the customer owes: the sum of their confirmed and shipped orders. It is read-only here,
     * because a database trigger on the orders table keeps it up to date.
     */
    @Column(insertable = false, updatable = false)
    public BigDecimal exposure = BigDecimal.ZERO;

    @Folded("email")
    @Nullable
    String foldedEmail;

    @Override
    public String key() {
        return code;
    }
}
