package dev.forecheck.sales.customer;

import dev.forecheck.platform.erasure.Personal;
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

    @Personal
    @Listed
    @Searched
    public String name;

    @Personal
    @Searched
    @Nullable
    String contactName;

    @Personal
    @Listed
    @Searched
    @Nullable
    String email;

    @Personal
    @Nullable
    String phone;

    @Personal
    @Nullable
    String address;

    @Personal
    @Listed
    @Searched
    @Nullable
    String city;

    @Personal
    @Listed
    @Nullable
    String region;

    @Personal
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

    @Personal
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
