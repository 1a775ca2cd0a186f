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

/**
 * Refuses to assign a customer or an order to a sales rep who has left, and warns if the rep has not started yet. An
 * update that keeps the stored rep passes, so that the records of a former rep can still be edited.
 */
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
            // Reps are stored in another context, so no foreign key guarantees that a stored record's rep exists.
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

    /**
     * Returns whether the rep needs no validation. A write skips a rep that is unchanged, and a review of stored
     * records for findings skips the records that are no longer open.
     */
    private static boolean isExempt(Represented input, Optional<Represented> stored, Facts facts) {
        return Edits.isReview(facts)
                ? !input.open()
                : stored.isPresent() && Keys.same(stored.get().salesRep(), input.salesRep());
    }
}
