package dev.forecheck.tabular.internal.names;

import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.NameOrder;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds the first and the last name of a person. Particles such as "van der" and suffixes such as "Jr." belong to the
 * last name.
 */
public record FullName(String first, String last, Doubt doubt) {
    /** Says why the user should check how a full name was split into a first and a last name. */
    public enum Doubt {
        NONE,
        /**
         * The split of a full name is doubtful because a title was left out, or because the name has words whose role
         * no option can settle.
         */
        WORDS,
        /**
         * The split of a full name is doubtful because it might be right only in the other {@link NameOrder}, with the
         * given name and the family name exchanged.
         */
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
