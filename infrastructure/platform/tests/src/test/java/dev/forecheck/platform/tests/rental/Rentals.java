package dev.forecheck.platform.tests.rental;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.LifeCycle;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Today;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.storage.KeySequence;
import dev.forecheck.platform.tests.rental.Rental.Status;
import dev.forecheck.validation.Loaded;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@Singleton
class Rentals extends Resource<Rental, Rental.Input> {
    private static final KeySequence NUMBERS = new KeySequence("rental.rental_numbers", "R-");
    private static final LifeCycle<Status> LIFE_CYCLE = new LifeCycle<>(
            List.of(Status.BOOKED, Status.DRAFT),
            Set.of(Status.DRAFT, Status.BOOKED),
            Set.of(Status.DRAFT),
            List.of(
                    new LifeCycle.Step<>("book", Set.of(Status.DRAFT), Status.BOOKED, true),
                    new LifeCycle.Step<>("collect", Set.of(Status.BOOKED), Status.OUT, false),
                    new LifeCycle.Step<>("return", Set.of(Status.OUT), Status.RETURNED, false),
                    new LifeCycle.Step<>("cancel", Set.of(Status.DRAFT, Status.BOOKED), Status.CANCELLED, false)));

    Rentals(Contexts contexts) {
        super(contexts, "rentals", Rental.class, Rental.Input.class);
    }

    /** Adds up the lines. A line of an invalid rental that lacks a value counts as nothing. */
    static BigDecimal total(Rental.Input rental, Loaded loaded) {
        BigDecimal total = BigDecimal.ZERO;
        for (Rental.LineInput line : rental.checkedLines()) {
            BigDecimal rate = line == null ? null : line.rateOrDefault(loaded);
            if (rate != null && line.quantity() != null && line.discount() != null) {
                BigDecimal share = BigDecimal.ONE.subtract(line.discount());
                total = total.add(rate.multiply(share).multiply(BigDecimal.valueOf(line.quantity())));
            }
        }
        return total.setScale(2, RoundingMode.HALF_UP);
    }

    @Override
    public Optional<LifeCycle<?>> lifeCycle() {
        return Optional.of(LIFE_CYCLE);
    }

    @Override
    public Optional<KeySequence> keySequence() {
        return Optional.of(NUMBERS);
    }

    @Override
    protected void prepare(ObjectNode rental, Rental stored, Write write) {
        if (!rental.hasNonNull("startDate")) {
            rental.put("startDate", (stored == null ? Today.date() : stored.startDate).toString());
        }
        if (write.step() != null && write.step().to() == Status.OUT) {
            rental.put("collectedDate", Today.date().toString());
        }
    }

    @Override
    protected void complete(Rental rental, Rental.Input input, Loaded loaded) {
        rental.total = total(input, loaded);
        List<Rental.LineInput> lines = input.checkedLines();
        for (int index = 0; index < lines.size(); index++) {
            if (lines.get(index) != null) {
                rental.lines.get(index).rate = lines.get(index).rateOrDefault(loaded);
            }
        }
    }
}
