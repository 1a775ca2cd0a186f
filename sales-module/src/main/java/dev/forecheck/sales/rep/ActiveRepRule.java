package dev.forecheck.sales.rep;

import dev.forecheck.platform.resource.Edits;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Facts;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Keys;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** A rep who has left gets no new customers or orders, and keeps those they have. One who is yet to start is a warning. */
@Singleton
public class ActiveRepRule implements AsyncValidator<Represented, Found<String, SalesRep>> {

    @Override
    public Uni<Found<String, SalesRep>> preload(List<Represented> inputs, Lookups lookups) {
        return lookups.load(
                SalesReps.class,
                inputs,
                input -> isExempt(input, lookups.stored(input), lookups) ? null : input.salesRep());
    }

    @Override
    public void check(Represented input, Found<String, SalesRep> reps, Violations violations) {
        String number = input.salesRep();
        if (number == null || isExempt(input, violations.stored(Represented.class), violations)) {
            return;
        }
        SalesRep rep = reps.get(number);
        if (rep == null && Edits.isReview(violations)) {
            // No foreign key reaches into another context.
            violations.add(Violation.error("not_found").variant("SalesReps").param("value", number), "salesRep");
        } else if (rep != null && !rep.active()) {
            violations.add(
                    Write.forgivenInHistory(
                            Violation.error("inactive").variant("salesRep").param("value", rep.key()), violations),
                    "salesRep");
        } else if (rep != null && !rep.started()) {
            violations.add(Violation.warning("inactive").variant("repNotYet").param("value", rep.key()), "salesRep");
        }
    }

    private static boolean isExempt(Represented input, Optional<Represented> stored, Facts facts) {
        return Edits.isReview(facts)
                ? !input.open()
                : stored.isPresent() && Keys.same(stored.get().salesRep(), input.salesRep());
    }
}
