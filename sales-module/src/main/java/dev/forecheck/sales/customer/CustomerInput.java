package dev.forecheck.sales.customer;

import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.Default;
import dev.forecheck.platform.resource.Money;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.sales.country.CountriesByName;
import dev.forecheck.sales.rep.Represented;
import dev.forecheck.sales.rep.SalesReps;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Unique;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public record CustomerInput(
        @NotBlank @Code @Unique(entity = Customer.class) @Nullable
        String code,

        @NotBlank @Text @Nullable String name,
        @Text @Nullable String contactName,

        @Text @Email @Unique(entity = Customer.class) @Nullable
        String email,

        @Text @Nullable String phone,
        @Text @Nullable String address,
        @Text @Nullable String city,
        @Text @Nullable String region,
        @Text @Nullable String postalCode,

        @NotBlank @Text @Exists(CountriesByName.class) @Nullable
        String country,

        @Code @Exists(SalesReps.class) @Nullable String salesRep,
        @Money @Nullable BigDecimal creditLimit,
        @Default("false") @Nullable Boolean blocked,
        @Text @Nullable String blockedReason)
        implements RecordInput, Represented {

    /** Creates an input that has no {@code blockedReason}. */
    public CustomerInput(
            @Nullable String code,
            @Nullable String name,
            @Nullable String contactName,
            @Nullable String email,
            @Nullable String phone,
            @Nullable String address,
            @Nullable String city,
            @Nullable String region,
            @Nullable String postalCode,
            @Nullable String country,
            @Nullable String salesRep,
            @Nullable BigDecimal creditLimit,
            @Nullable Boolean blocked) {
        this(
                code,
                name,
                contactName,
                email,
                phone,
                address,
                city,
                region,
                postalCode,
                country,
                salesRep,
                creditLimit,
                blocked,
                null);
    }
}
