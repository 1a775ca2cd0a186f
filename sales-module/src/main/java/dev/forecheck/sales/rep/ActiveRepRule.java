package dev.forecheck.sales.rep;

import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** A rep who has left gets no new customers or orders, and keeps those they have. */
@Singleton
public class ActiveRepRule implements AsyncValidator<Represented, Found<String, SalesRep>> {

    @Override
    public Uni<Found<String, SalesRep>> preload(List<Represented> inputs, Lookups lookups) {
        return lookups.load(
                SalesReps.class, inputs, input -> isKept(input, lookups.stored(input)) ? null : input.salesRep());
    }

    @Override
    public void check(Represented input, Found<String, SalesRep> reps, Violations violations) {
        SalesRep rep = isKept(input, violations.stored(Represented.class)) ? null : reps.get(input.salesRep());
        if (rep != null && !rep.active()) {
            violations.add(
                    Write.forgivenInHistory(
                            Violation.error("inactive").variant("salesRep").param("value", rep.key()), violations),
                    "salesRep");
        }
    }

    private static boolean isKept(Represented input, Optional<Represented> stored) {
        return stored.isPresent() && Keys.same(stored.get().salesRep(), input.salesRep());
    }
}
