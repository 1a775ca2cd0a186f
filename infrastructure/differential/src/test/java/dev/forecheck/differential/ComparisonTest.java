package dev.forecheck.differential;

import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparison itself notices each kind of disagreement. */
class ComparisonTest {
    private static final List<Finding> FINDINGS =
            List.of(new Finding("/a", "first", true, false), new Finding("/b", "second", true, false));

    record Holder(Object value) {}

    static Stream<Arguments> unlikeValues() {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        return Stream.of(
                Arguments.of(new BigDecimal("10.50"), new BigDecimal("10.5")),
                Arguments.of(1e-120, 0.0),
                Arguments.of(1, 1L),
                Arguments.of(List.of(1, 2), List.of(2, 1)),
                Arguments.of(Map.of("a", 1.5), Map.of("a", new BigDecimal("1.5"))),
                Arguments.of(new Box<>("a"), new Box<>("b")),
                Arguments.of(Optional.empty(), null),
                Arguments.of(
                        nodes.objectNode().put("a", 1.5), nodes.objectNode().put("a", new BigDecimal("1.5"))));
    }

    @ParameterizedTest
    @MethodSource("unlikeValues")
    void valuesMustBeAlike(Object bound, Object expected) {
        Answer answer = new Answer(200, "", new Holder(bound));

        answer.assertAccepted(new Holder(bound));
        assertThrows(AssertionError.class, () -> answer.assertAccepted(new Holder(expected)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/a first",
                "/a first,/c second",
                "/a second,/b first",
                "/a first,/b other",
                "/a first,/b second,/b second"
            })
    void errorsMustBeAlike(String errors) throws IOException {
        Expectation expectation = new Expectation(FINDINGS, List.of("/a", "/b"));

        expectation.assertMetBy(refusal("/b second,/a first"));
        assertThrows(AssertionError.class, () -> expectation.assertMetBy(refusal(errors)));
    }

    @Test
    void aCaseMustStateAsManyPlacesAsThePlainSideFinds() {
        assertThrows(AssertionError.class, () -> new Expectation(FINDINGS, List.of("/a")));
    }

    private static Answer refusal(String errors) {
        ObjectNode problem = JsonNodeFactory.instance.objectNode();
        for (String error : errors.split(",")) {
            String[] parts = error.split(" ");
            problem.withArray("errors").addObject().put("pointer", parts[0]).put("detail", parts[1]);
        }
        return new Answer(422, problem.toString(), null);
    }
}
