package dev.forecheck.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.util.ULocale;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests encoding detection on random files of one to three words in each legacy code page. The words are ICU's names of
 * countries, months and languages, and the seed is fixed.
 */
class SmallLegacyFilesTest {
    private static final Set<String> LATIN = Set.of(
            "windows-1252", "windows-1250", "ISO-8859-2", "windows-1254", "windows-1257", "x-MacRoman", "IBM850");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252  | de fr es pt da sv is
            windows-1250  | pl cs sk hu hr sl
            ISO-8859-2    | pl cs hu
            windows-1254  | tr
            windows-1257  | lt lv et
            x-MacRoman    | de fr es
            IBM850        | de fr es
            windows-1251  | ru uk bg
            KOI8-R        | ru
            windows-1253  | el
            windows-1255  | he
            windows-1256  | ar
            x-windows-874 | th
            GBK           | zh
            Big5          | zh-Hant
            windows-31j   | ja
            x-windows-949 | ko
            """)
    void areReadCorrectlyOrRefusedOrReadWithAWarning(String name, String languages) {
        Charset charset = Charset.forName(name);
        List<String> words = words(languages, charset);
        Random random = new Random(1);
        List<String> silentlyMisread = new ArrayList<>();
        int correct = 0;
        for (int i = 0; i < 150; i++) {
            List<String> given =
                    random.ints(1 + i % 3, 0, words.size()).mapToObj(words::get).toList();
            try {
                Sample sample = Sample.of(("fullName\n" + String.join("\n", given)).getBytes(charset));
                if (sample.rows().equals(given)) {
                    correct++;
                } else if (sample.notes().isEmpty() || !LATIN.contains(name)) {
                    silentlyMisread.add(given + " as " + sample.detected().get("encoding"));
                }
            } catch (Unreadable refused) {
                assertThat(refused.fault().option()).isEqualTo("encoding");
            }
        }

        assertThat(silentlyMisread).isEmpty();
        assertThat(correct).isPositive();
    }

    private static List<String> words(String languages, Charset charset) {
        return Stream.of(languages.split(" "))
                .map(ULocale::forLanguageTag)
                .flatMap(language -> Stream.of(
                                Stream.of(Locale.getISOCountries())
                                        .map(code -> new ULocale("und_" + code).getDisplayCountry(language)),
                                Stream.of(Locale.getISOLanguages())
                                        .map(code -> new ULocale(code).getDisplayLanguage(language)),
                                Stream.of(new DateFormatSymbols(language).getMonths()))
                        .flatMap(Function.identity()))
                .filter(word -> word.chars().anyMatch(c -> c > 127)
                        && !word.contains(",")
                        && charset.newEncoder().canEncode(word))
                .toList();
    }
}
