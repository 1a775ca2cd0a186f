package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@link Exists} and {@link Unique} wherever Bean Validation lets a constraint stand. */
class ReferencePlacesTest {
    interface Colours extends Lookup<String, String> {}

    interface Later {}

    @GroupSequence({Staged.class, Later.class})
    record Staged(
            @NotNull String name,
            @Size(max = 3, payload = Warning.class) String note,

            @Exists(value = Colours.class, groups = Later.class)
            String colour) {}

    record Stock(Map<@Exists(Colours.class) String, Integer> tins) {}

    record Palette(@Size(max = 2) List<@Exists(Colours.class) String> colours) {}

    record Pair(@Valid Swatch left, @Valid Swatch right) {}

    record Swatch(@Exists(Colours.class) String colour) {}

    record Named(@Unique(Colours.class) String colour) {}

    record StoredSwatch(String colour, int other) {}

    static class Shouting {
        private final String colour;

        Shouting(String colour) {
            this.colour = colour;
        }

        @Exists(Colours.class)
        public String getColour() {
            return colour.replace("!", "");
        }
    }

    private final ValidationKit kit = ValidationKit.of().with(Colours.class, Map.of("red", "ana"));

    @Test
    void aLaterStepOfASequenceIsLookedUpOnlyWhenItIsReached() {
        assertThat(kit.check(new Staged(null, null, "pink"))).containsExactly("/name required");
        assertThat(kit.calls(Colours.class)).isZero();

        assertThat(kit.check(new Staged("a", "too long", "pink")))
                .containsExactly("/colour not_found", "/note length (warning)");
    }

    @Test
    void theKeyOfAMapIsJudgedAndNotItsValue() {
        assertThat(kit.check(new Stock(Map.of("red", 1, "pink", 2)))).containsExactly("/tins/pink not_found");
    }

    @Test
    void aGetterIsJudgedAndNotItsField() {
        assertThat(kit.check(new Shouting("red!"))).isEmpty();
        assertThat(kit.check(new Shouting("pink!"))).containsExactly("/colour not_found");
    }

    @Test
    void nothingInAListThatIsTooLongIsLookedUp() {
        assertThat(kit.check(new Palette(List.of("a", "b", "c")))).containsExactly("/colours length");
        assertThat(kit.calls(Colours.class)).isZero();
    }

    @Test
    void anObjectThatStandsTwiceIsReportedTwice() {
        Swatch shared = new Swatch("pink");

        assertThat(kit.check(new Pair(shared, shared)))
                .containsExactly("/left/colour not_found", "/right/colour not_found");
    }

    @Test
    void aStoredRecordOfAnotherTypeKeepsItsOwnValue() {
        Candidate<Object> renamed = Candidate.of(new Named("red"));

        assertThat(kit.check(renamed.replacing(new StoredSwatch("red", 1)))).isEmpty();
        assertThat(kit.check(renamed.replacing(new StoredSwatch("blue", 1)))).containsExactly("/colour not_unique");
    }
}
