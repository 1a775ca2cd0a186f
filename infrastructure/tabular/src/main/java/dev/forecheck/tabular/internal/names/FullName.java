package dev.forecheck.tabular.internal.names;

import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.NameOrder;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the two parts of a person's name. Particles such as "van der" and suffixes such as "Jr." are in the last. */
public record FullName(String first, String last, Doubt doubt) {
    /** Says why the user should check a split. */
    public enum Doubt {
        NONE,
        /** The name has a title that was left out, or words whose role no option can settle. */
        WORDS,
        /** The name might be split correctly in the other {@link NameOrder}. */
        ORDER
    }

    /**
     * Splits a name. A single word is a last name.
     *
     * @param order the order that the user set, or null to go by the name's script
     */
    public static FullName split(String text, @Nullable NameOrder order) {
        return new NameSplitter(text, order).split();
    }

    /** Returns the warning about a doubtful split of this text, or null if the split is certain. */
    public @Nullable Fault note(String text) {
        if (doubt == Doubt.NONE) {
            return null;
        }
        FaultBuilder note = FaultBuilder.of("ambiguous.fullName")
                .with("value", text)
                .with("firstName", first)
                .with("lastName", last);
        return (doubt == Doubt.ORDER ? note.withOption("nameOrder", List.of(NameOrder.values())) : note).build();
    }
}
