package dev.forecheck.sales.customer;

import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.storage.Lookalikes;
import dev.forecheck.sales.Sales;
import dev.forecheck.sales.country.CountriesByName;
import dev.forecheck.sales.country.Country;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Key;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Warns when another customer has the same name and country, since the same customer may have been entered twice. */
@Singleton
class SameCustomerRule implements AsyncValidator<CustomerInput, Map<CustomerInput, Key>> {

    @Singleton
    static class CustomersByName extends Lookalikes {
        /**
         * The query compares {@code country || ''} so that PostgreSQL cannot use the index on the country. A plan made
         * while the table is small would otherwise choose that index instead of the one on the name.
         */
        CustomersByName(Sales sales) {
            super(
                    sales,
                    2,
                    "select code from sales.customers where " + singleSpacedSql("lower(name) collate \"C\"")
                            + " = lower(u.p1 collate \"und-x-icu\") collate \"C\" and country || '' = upper(u.p2)");
        }
    }

    @Override
    public Uni<Map<CustomerInput, Key>> preload(List<CustomerInput> inputs, Lookups lookups) {
        List<CustomerInput> changed = inputs.stream()
                .filter(input -> Edits.touch(lookups, input, any -> Arrays.asList(any.name(), any.country())))
                .toList();
        IdentityHashMap<CustomerInput, Key> keys = new IdentityHashMap<>();
        return lookups.load(CountriesByName.class, changed, CustomerInput::country)
                .invoke(countries -> changed.forEach(input -> {
                    Country country = countries.get(input.country());
                    if (country != null && input.name() != null) {
                        keys.put(input, Key.of(Lookalikes.singleSpaced(input.name()), country.key()));
                    }
                }))
                .call(() -> lookups.load(CustomersByName.class, keys.values()))
                .replaceWith(keys);
    }

    @Override
    public void check(CustomerInput customer, Map<CustomerInput, Key> keys, Violations violations) {
        Key key = keys.get(customer);
        String code = customer.code();
        if (key != null && code != null) {
            Lookalikes.warn(violations.found(CustomersByName.class), key, code, violations, "customer", "name");
        }
    }
}
