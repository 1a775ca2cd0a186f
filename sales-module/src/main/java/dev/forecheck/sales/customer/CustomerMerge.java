package dev.forecheck.sales.customer;

import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Violation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks two customers before one is merged into the other. */
record CustomerMerge(Customer duplicate, Customer survivor) {

    List<Violation> violations() {
        return Stream.of(breachedLimit(), oneSidedBlock(), mixedAddress())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Refuses a merge that would raise the exposure above the limit, or bring in a limit that is already exceeded. */
    private Optional<Violation> breachedLimit() {
        BigDecimal exposure = survivor.exposure.add(duplicate.exposure);
        boolean worsens = duplicate.exposure.signum() > 0 || survivor.creditLimit == null;
        return Optional.ofNullable(survivor.creditLimit == null ? duplicate.creditLimit : survivor.creditLimit)
                .filter(limit -> worsens && exposure.compareTo(limit) > 0)
                .map(limit -> Violation.error("credit_limit")
                        .variant("merge")
                        .param("limit", limit)
                        .param("exposure", exposure)
                        .param("excess", exposure.subtract(limit)));
    }

    /** Warns if only one of the two is blocked, since the survivor's state then holds for all orders. */
    private Optional<Violation> oneSidedBlock() {
        return duplicate.blocked == survivor.blocked
                ? Optional.empty()
                : Optional.of(Violation.warning("blocked")
                        .variant(survivor.blocked ? "survivor" : "duplicate")
                        .param("value", survivor.blocked ? survivor.code : duplicate.code));
    }

    /** Warns if the survivor's address would be completed with parts of one that lies somewhere else. */
    private Optional<Violation> mixedAddress() {
        List<Function<Customer, @Nullable String>> parts = List.of(
                one -> one.address, one -> one.city, one -> one.region, one -> one.postalCode, one -> one.country);
        List<Function<Customer, @Nullable String>> offered =
                parts.stream().filter(part -> part.apply(duplicate) != null).toList();
        boolean fills = offered.stream().anyMatch(part -> part.apply(survivor) == null);
        boolean differs = offered.stream()
                .anyMatch(part ->
                        part.apply(survivor) != null && !Keys.same(part.apply(survivor), part.apply(duplicate)));
        return fills && differs
                ? Optional.of(
                        Violation.warning("implausible").variant("address").param("value", duplicate.code))
                : Optional.empty();
    }
}
