package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.tabular.internal.names.FullName;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests how a full name is split, and when the user is asked to check the split. */
class FullNameTest {
    private static final List<Column> PEOPLE = List.of(
            new Column("firstName", Column.Type.TEXT),
            new Column("lastName", Column.Type.TEXT),
            new Column(Recipe.FULL_NAME, Column.Type.TEXT));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nora Quist               |              | Nora         | Quist          | NONE
            Nora K. Quist            |              | Nora K.      | Quist          | NONE
            Piet van den Akker       |              | Piet         | van den Akker  | NONE
            Akker, Piet van den      |              | Piet         | van den Akker  | NONE
            Inés De La Vega          |              | Inés         | De La Vega     | NONE
            Al Novak                 |              | Al           | Novak          | NONE
            Novak, Karl Ben          |              | Karl Ben     | Novak          | NONE
            Owen Pike Sr.            |              | Owen         | Pike Sr.       | NONE
            Owen Pike, III           |              | Owen         | Pike, III      | NONE
            Owen Pike Jr., M.D.      |              | Owen         | Pike Jr., M.D. | NONE
            Pike, Owen, Jr.          |              | Owen         | Pike, Jr.      | NONE
            Pike, Jr., Owen          |              | Owen         | Pike, Jr.      | NONE
            Pike II, Owen            |              | Owen         | Pike II        | NONE
            Pike, J.R.               |              | J.R.         | Pike           | NONE
            Chidi Mba                |              | Chidi        | Mba            | NONE
            Owen Pike, FRCS          |              | Owen         | Pike, FRCS     | WORDS
            Owen Pike (temp)         |              | Owen         | Pike (temp)    | WORDS
            Prof. Dr. med. Ute Roth  |              | Ute          | Roth           | WORDS
            Roth, Dr. Ute            |              | Ute          | Roth           | WORDS
            Roth, Ute, Dr.           |              | Ute          | Roth           | WORDS
            Luz Mora Paz             |              | Luz Mora     | Paz            | ORDER
            Luz Mora y Paz           |              | Luz          | Mora y Paz     | ORDER
            Tran Van Minh            |              | Tran         | Van Minh       | ORDER
            MOREAU Claire            |              | Claire       | MOREAU         | ORDER
            Kovács Éva               | FAMILY_FIRST | Éva          | Kovács         | NONE
            van den Akker Piet       | FAMILY_FIRST | Piet         | van den Akker  | NONE
            Le Minh                  | FAMILY_FIRST | Minh         | Le             | NONE
            Tran Van Minh            | FAMILY_FIRST | Van Minh     | Tran           | WORDS
            Quist, Nora              | FAMILY_FIRST | Nora         | Quist          | NONE
            Quist, Nora              | GIVEN_FIRST  | Nora         | Quist          | NONE
            鈴木　一郎                |              | 一郎         | 鈴木           | NONE
            一郎 鈴木                 | GIVEN_FIRST  | 一郎         | 鈴木           | NONE
            鈴木一郎                  |              | 一郎         | 鈴木           | WORDS
            田中翔                    |              | 翔           | 田中           | WORDS
            森さくら                  |              | さくら       | 森             | WORDS
            陈志强                    |              | 志强         | 陈             | NONE
            陈志强先生                |              | 志强         | 陈             | WORDS
            李娜                      |              | 娜           | 李             | NONE
            司马文静                  |              | 文静         | 司马           | NONE
            박서준                    |              | 서준         | 박             | NONE
            남궁민수                  |              | 민수         | 남궁           | NONE
            Hon Lee                   |              | Hon          | Lee            | NONE
            Lee, Hon                  |              | Hon          | Lee            | NONE
            Silva Santos, Junior      |              | Silva        | Santos, Junior | WORDS
            アンナ・ベル              |              | アンナ       | ベル           | ORDER
            """)
    void splits(String text, NameOrder order, String first, String last, FullName.Doubt doubt) {
        assertThat(FullName.split(text, order)).isEqualTo(new FullName(first, last, doubt));
    }

    @Test
    void aDoubtIsNotedOnOnePartAndNamesTheOption() {
        Sample sample = Sample.of("Full Name\nLuz Mora Paz\nNora Quist\n".getBytes(UTF_8), ReadOptions.DETECT, PEOPLE);

        assertThat(sample.notes()).singleElement().satisfies(note -> {
            assertThat(note.key()).isEqualTo("ambiguous.fullName");
            assertThat(note.option()).isEqualTo("nameOrder");
            assertThat(note.suggestions()).containsExactly("given-first", "family-first");
        });
    }

    @Test
    void theRecipeSetsTheOrder() {
        Recipe recipe = new Recipe(
                        false,
                        Map.of(),
                        Set.of(),
                        Map.of(),
                        Map.of(),
                        Map.of(),
                        Set.of(),
                        Set.of(),
                        Set.of(),
                        NameOrder.FAMILY_FIRST)
                .withEdits(Map.of());

        assertThat(Sample.of("Full Name\nKovács Éva\n".getBytes(UTF_8), ReadOptions.DETECT, PEOPLE, recipe)
                        .rows())
                .containsExactly("Éva|Kovács|Kovács Éva");
    }

    @Test
    void noLetterIsLostWithoutADoubt() {
        List<String> pieces = List.of(
                "Ada", "BO", "van", "De", "y", "Jr.", "MD", "Dr.", "med.", "K.", ",", "(x)", "陈", "𠮷田", "様", "司马", "박",
                "・");
        Random random = new Random(7);
        for (int i = 0; i < 5000; i++) {
            String text = random.ints(1 + random.nextInt(5), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining(random.nextInt(4) == 0 ? "" : " "));
            FullName name = FullName.split(text, i % 3 == 2 ? null : NameOrder.values()[i % 3]);
            if (name.doubt() == FullName.Doubt.NONE) {
                assertThat(letters(name.first() + name.last())).as(text).isEqualTo(letters(text));
            }
        }
    }

    private static int[] letters(String text) {
        return text.codePoints().filter(Character::isLetter).sorted().toArray();
    }
}
