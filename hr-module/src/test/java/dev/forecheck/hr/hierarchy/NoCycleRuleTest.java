package dev.forecheck.hr.hierarchy;

import static dev.forecheck.hr.HrFixtures.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Candidate;
import dev.forecheck.validation.ValidationKit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the cases that every {@link NoCycleRule} must pass. Each such rule has a subclass of this test. */
public abstract class NoCycleRuleTest<I> {
    protected static final List<String> KEYS = List.of("A", "B", "C", "D", "X", "Y");

    /** C is below B, which is below A. D stands alone, and X and Y are stored in a cycle. */
    private static final Map<String, String> PARENTS = Map.of("c", "b", "b", "a", "x", "y", "y", "x");

    protected final ValidationKit kit;
    private final Class<? extends Ancestors> lookup;
    private final String error;

    protected NoCycleRuleTest(NoCycleRule<?> rule, Class<? extends Ancestors> lookup, String parentField) {
        this.kit = ValidationKit.of(rule)
                .with(lookup, KEYS.stream().collect(Collectors.toMap(key -> key, key -> PARENTS)));
        this.lookup = lookup;
        this.error = "/" + parentField + " cycle";
    }

    protected abstract I input(String key, String parent);

    @Test
    void refusesARecordAsItsOwnParent() {
        assertThat(kit.check(move("D", null, "d"))).containsExactly(error);
        assertThat(kit.check(input("NEW", "NEW"))).contains(error);
    }

    @Test
    void refusesAMoveBelowADescendantAtAnyDepth() {
        assertThat(kit.check(move("A", null, "B"))).containsExactly(error);
        assertThat(kit.check(move("A", null, "C"))).containsExactly(error);
    }

    @Test
    void acceptsEveryOtherMove() {
        assertThat(kit.check(move("C", "B", "A"))).isEmpty();
        assertThat(kit.check(move("A", null, "D"))).isEmpty();
        assertThat(kit.check(move("B", "A", null))).isEmpty();
    }

    @Test
    void loadsNoAncestorsForANewRecordOrAnUnchangedParent() {
        assertThat(kit.checkAll(List.of(Candidate.of(input("NEW", "C")), move("X", "Y", "y"))))
                .containsExactly(List.of(), List.of());
        assertThat(kit.calls(lookup)).isZero();
    }

    @Test
    void refusesOnlyTheMovesThatCreateACycleWhenOneIsStored() {
        assertThat(kit.checkAll(List.of(move("D", null, "X"), move("X", "Y", "Y"))))
                .containsExactly(List.of(), List.of());
    }

    @Test
    void countsTheEarlierMovesOfTheSameRun() {
        assertThat(kit.checkAll(List.of(move("D", null, "C"), move("A", null, "D"))))
                .containsExactly(List.of(), List.of(error));
        assertThat(kit.calls(lookup)).isOne();
        assertThat(kit.checkAll(List.of(move("B", "A", null), move("A", null, "C"))))
                .containsExactly(List.of(), List.of());
    }

    @Test
    void doesNotCountAnEarlierMoveThatWasRefused() {
        assertThat(kit.checkAll(List.of(move("A", null, "C"), move("C", "B", "A"))))
                .containsExactly(List.of(error), List.of());
    }

    @Test
    void leavesAMissingKeyToItsConstraint() {
        assertThat(kit.check(input(null, "A"))).singleElement().asString().endsWith(" required");
    }

    protected Candidate<I> move(String key, String storedParent, String parent) {
        return update(input(key, storedParent), input(key, parent));
    }
}
