package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests how a {@link Recipe} transforms the cells of a file. */
class RecipeTest {
    private static final List<Column> PEOPLE = List.of(
            new Column("firstName", Column.Type.TEXT),
            new Column("lastName", Column.Type.TEXT),
            new Column(Recipe.FULL_NAME, Column.Type.TEXT));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {A} {b}    | x y
            {{{A}}}    | {x}
            {A}{C}!    | x!
            ({C})      | ''
            constant   | constant
            {A}{Error} | format.cellError
            """)
    void templates(String template, String expected) {
        Recipe recipe = new Recipe(
                false,
                Map.of(),
                Set.of("?"),
                Map.of("code", Template.parse(template).orElseThrow()),
                Map.of(),
                Map.of(),
                Set.of(),
                Set.of(),
                Set.of());

        assertThat(Sample.of("code,A,B,C,Error\nold,x,y,?,#REF!", recipe).rows())
                .containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{A", "{}", "a{ }"})
    void invalidTemplatesAreNotParsed(String text) {
        assertThat(Template.parse(text)).isEmpty();
    }

    @Test
    void emptyThenDefaultThenReplaceThenPercent() {
        Recipe recipe = new Recipe(
                false,
                Map.of("B6", "2,5"),
                Set.of("?"),
                Map.of(),
                Map.of("price", "usual"),
                Map.of("price", Map.of("USUAL", "1.5")),
                Set.of("price"),
                Set.of(),
                Set.of());

        assertThat(Sample.of("code;price\nA;?\nB;Usual\nC;20%\nD;-\nE;wrong\n", recipe)
                        .rows())
                .containsExactly("A|0.015", "B|0.015", "C|0.2", "D|0.015", "E|0.025");
    }

    @Test
    void withEditsReplacesOnlyTheEdits() {
        Function<Map<String, String>, Recipe> recipe = edits -> new Recipe(
                true,
                edits,
                Set.of("?"),
                Map.of("code", Template.parse("{A}").orElseThrow()),
                Map.of("price", "1"),
                Map.of("price", Map.of("a", "2")),
                Set.of("percent"),
                Set.of("share"),
                Set.of("compared"));

        assertThat(recipe.apply(Map.of("A1", "old")).withEdits(Map.of("B2", "new")))
                .isEqualTo(recipe.apply(Map.of("B2", "new")));
    }

    @Test
    void aFullNameIsSplit() {
        byte[] file = "Full Name\n\"de la Cruz, Ana María\"\nAna María Ruiz\nCher\n".getBytes(UTF_8);

        assertThat(Sample.of(file, ReadOptions.DETECT, PEOPLE).rows())
                .containsExactly(
                        "Ana María|de la Cruz|de la Cruz, Ana María", "Ana María|Ruiz|Ana María Ruiz", "|Cher|Cher");
    }
}
