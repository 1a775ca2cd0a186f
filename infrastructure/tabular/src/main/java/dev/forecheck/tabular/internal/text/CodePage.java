package dev.forecheck.tabular.internal.text;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Pairs a legacy code page with a test of whether a decoded word is plausible in the languages that use it. */
record CodePage(Charset charset, boolean isLatin, Predicate<String> isPlausible) {
    private static final Pattern WORD_BREAK =
            Pattern.compile("[\\p{ASCII}&&[^A-Za-z]]|[\u00a0’´–—…]|(?<=^|\\p{ASCII})·(?=$|\\p{ASCII})");
    private static final Pattern SURROUNDING_SYMBOLS =
            Pattern.compile("^[‘“„«»¿¡•°º§©µØ№]+|(?:[”“‘«»®™©°ºª²€]|(?<=m)³)+$");
    private static final Pattern STANDALONE_SYMBOL = Pattern.compile("[€£¥¢×÷±½¼¾²³‰]?");
    private static final Pattern UNLIKELY_CASE = Pattern.compile(
            "[\\p{Ll}&&[^ß]][\\p{Lu}&&[^A-Z]]|^[\\p{Ll}&&[^a-z]]\\p{Lu}|\\p{Lu}{2}[\\p{Ll}&&[^a-zß]]|\\p{Lu}[\\p{Lu}&&[^A-Z]]\\p{Ll}");
    private static final Pattern UNLIKELY_IN_LATIN = Pattern.compile("\\P{ASCII}{5}|^\\P{ASCII}{2,}$");
    private static final Pattern UNLIKELY_IN_OTHER_SCRIPTS =
            Pattern.compile("[A-Za-zΰΐ]|ς.|σ$|^[ьыЬЫ]|^[Α-Ω]?[α-ω]{5,}$");

    /**
     * This pattern matches Thai syllables, each a consonant with the vowels and marks that may stand before, on and
     * after it.
     */
    private static final Pattern THAI_SYLLABLES =
            Pattern.compile("(?:[เ-ไ]?[กขคฆ-ฮ][\u0e31\u0e34-\u0e39\u0e47]?[\u0e48-\u0e4c]?(?:าะ|[ะาำ])?[ฯๆ]?)++");

    private static final Pattern IMPOSSIBLE_IN_A_WORD = Pattern.compile(
            "[\uFFFD\\p{Cc}\\p{Co}]|\\p{L}[^\\p{L}\\p{M}\\p{ASCII}’´–—·…\u00a0\u3000-\u303f\u30fb\uff01-\uff5e]++\\p{L}|\\p{Ll}[\\p{Lu}&&[^A-Z]]|[a-z][\\p{L}&&\\P{IsLatin}]|[\\p{L}&&\\P{IsLatin}][a-z]");
    private static final UnicodeSet ASCII_AND_CJK_PUNCTUATION =
            new UnicodeSet("[\\u0000-\\u007f\\u00b7\\u2014-\\u2026\\u3000-\\u301f\\uff01-\\uff5e]").freeze();

    /**
     * Describes the code page of an alphabetic script. A word is plausible in it if the alphabet of one of the
     * languages has all its letters, and the sequence of those letters is not unusual.
     */
    static CodePage alphabetic(String charset, String languages) {
        List<UnicodeSet> alphabets = Stream.of(languages.split(" ", -1))
                .map(language -> new UnicodeSet(
                                LocaleData.getExemplarSet(new ULocale(language), UnicodeSet.CASE_INSENSITIVE))
                        // Legacy code pages write the Romanian letters that have a comma below with a cedilla instead.
                        .addAll(language.equals("ro") ? "şţŞŢ" : "")
                        .addAll(language.equals("he") ? "׳״" : "")
                        .add('a', 'z')
                        .add('A', 'Z')
                        .freeze())
                .toList();
        boolean latin = alphabets.get(0).containsSome('À', 'ÿ');
        return new CodePage(
                Charset.forName(charset),
                latin,
                text -> !text.matches("[¿¡]\\P{ASCII}")
                        && WORD_BREAK
                                .splitAsStream(text)
                                .map(word -> SURROUNDING_SYMBOLS.matcher(word).replaceAll(""))
                                .allMatch(word -> isWord(word, alphabets, latin)));
    }

    /**
     * Describes a Chinese, Japanese or Korean code page. A word is plausible in it if the national standard that the
     * code page extends has all its characters.
     */
    static CodePage eastAsian(String charset, String standard, String letters) {
        UnicodeSet allowed =
                new UnicodeSet(letters).addAll(ASCII_AND_CJK_PUNCTUATION).freeze();
        Charset common = Charset.forName(standard);
        return new CodePage(
                Charset.forName(charset),
                false,
                text -> allowed.containsAll(text)
                        && common.newEncoder().canEncode(text)
                        && !(standard.equals("Big5") && hasRareBig5(text, common)));
    }

    static CodePage thai() {
        return new CodePage(
                Charset.forName("x-windows-874"),
                false,
                text -> WORD_BREAK
                        .splitAsStream(text)
                        .allMatch(word -> word.chars().allMatch(c -> c < 128)
                                || (THAI_SYLLABLES.matcher(word).matches() && !word.matches("[ก-ฮ]{5,}"))));
    }

    /**
     * Counts the words that no language could have when decoded with this code page, such as words with symbols between
     * their letters or with two scripts.
     */
    long countImpossible(List<byte[]> words) {
        return words.stream()
                .filter(word ->
                        IMPOSSIBLE_IN_A_WORD.matcher(new String(word, charset)).find())
                .count();
    }

    long countImplausible(List<byte[]> words) {
        return words.stream()
                .filter(word -> !isPlausible.test(new String(word, charset)))
                .count();
    }

    private static boolean isWord(String word, List<UnicodeSet> alphabets, boolean latin) {
        if (word.chars().allMatch(c -> c < 128)
                || STANDALONE_SYMBOL.matcher(word).matches()) {
            return true;
        }
        return !UNLIKELY_CASE.matcher(word).find()
                && !(latin ? UNLIKELY_IN_LATIN : UNLIKELY_IN_OTHER_SCRIPTS)
                        .matcher(word)
                        .find()
                && alphabets.stream().anyMatch(alphabet -> alphabet.containsAll(word));
    }

    /** Returns whether a text has one of Big5's rarely used characters, whose first byte is 0xC7 or higher. */
    private static boolean hasRareBig5(String text, Charset big5) {
        return text.chars().anyMatch(c -> (String.valueOf((char) c).getBytes(big5)[0] & 0xff) >= 0xc7);
    }
}
