package dev.forecheck.platform.tests.rental;

import dev.forecheck.validation.AsyncValidator;
import dev.forecheck.validation.Found;
import dev.forecheck.validation.Lookups;
import dev.forecheck.validation.Violation;
import dev.forecheck.validation.Violations;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Refuses a rental that costs more than its member's deposit. It also loads the tools whose rates the total needs. */
@Singleton
class DepositRule implements AsyncValidator<Rental.Input, Found<String, Member>> {
    @Override
    public Uni<Found<String, Member>> preload(List<Rental.Input> rentals, Lookups lookups) {
        List<Rental.LineInput> lines = rentals.stream()
                .flatMap(rental -> rental.checkedLines().stream())
                .toList();
        return Uni.combine()
                .all()
                .unis(
                        lookups.loadEntities(Member.class, rentals, Rental.Input::member),
                        lookups.loadEntities(Tool.class, lines, Rental.LineInput::tool))
                .with((members, tools) -> members);
    }

    @Override
    public void check(Rental.Input rental, Found<String, Member> members, Violations violations) {
        Member member = members.get(rental.member());
        if (member != null
                && member.deposit != null
                && Rentals.total(rental, violations).compareTo(member.deposit) > 0) {
            violations.add(Violation.error("range").variant("max").param("max", member.deposit), "lines");
        }
    }
}
