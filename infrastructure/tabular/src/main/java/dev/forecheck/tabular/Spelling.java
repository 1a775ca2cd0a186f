package dev.forecheck.tabular;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A code page, and what the words of the languages that use it look like. */
record Spelling(Charset charset, boolean isLatin, Predicate<String> fits) {
    private static final Pattern WORD_BREAK = Pattern.compile("[\\p{ASCII}&&[^A-Za-z]]|[\u00a0’´–—·…]");
    private static final Pattern SIGNS_AROUND = Pattern.compile("^[‘“„«»¿¡•°º§©µØ№]+|(?:[”“‘«»®™©°ºª²€]|(?<=m)³)+$");
    private static final Pattern SIGNS_ALONE = Pattern.compile("[€£¥¢×÷±½¼¾²³‰]?");
    private static final Pattern ODD_CASE = Pattern.compile(
            "[\\p{Ll}&&[^ß]][\\p{Lu}&&[^A-Z]]|^[\\p{Ll}&&[^a-z]]\\p{Lu}|\\p{Lu}{2}[\\p{Ll}&&[^a-zß]]|\\p{Lu}[\\p{Lu}&&[^A-Z]]\\p{Ll}");
    private static final Pattern ODD_FOR_LATIN = Pattern.compile("\\P{ASCII}{5}|^\\P{ASCII}{2,}$");
    private static final Pattern ODD_FOR_OTHERS = Pattern.compile("[A-Za-zΰΐ]|ς.|σ$|^[ьыЬЫ]|^[Α-Ω]?[α-ω]{5,}$");
    private static final UnicodeSet WIDE_SIGNS =
            new UnicodeSet("[\\u0000-\\u007f\\u00b7\\u2014-\\u2026\\u3000-\\u301f\\uff01-\\uff5e]").freeze();

    /** A word fits if the letters of one language suffice for it. */
    static Spelling alphabetic(String charset, String languages) {
        List<UnicodeSet> alphabets = Stream.of(languages.split(" ", -1))
                .map(language -> new UnicodeSet(
                                LocaleData.getExemplarSet(new ULocale(language), UnicodeSet.CASE_INSENSITIVE))
                        // Legacy code pages have cedillas for Romanian's commas.
                        .addAll(language.equals("ro") ? "şţŞŢ" : "")
                        .add('a', 'z')
                        .add('A', 'Z')
                        .freeze())
                .toList();
        boolean latin = alphabets.get(0).containsSome('À', 'ÿ');
        return new Spelling(
                Charset.forName(charset),
                latin,
                text -> WORD_BREAK
                        .splitAsStream(text)
                        .map(word -> SIGNS_AROUND.matcher(word).replaceAll(""))
                        .allMatch(word -> isWord(word, alphabets, latin)));
    }

    /** A word fits if the national standard that the code page extends has its characters. */
    static Spelling eastAsian(String charset, String standard, String letters) {
        UnicodeSet allowed = new UnicodeSet(letters).addAll(WIDE_SIGNS).freeze();
        Charset common = Charset.forName(standard);
        return new Spelling(
                Charset.forName(charset),
                false,
                text -> allowed.containsAll(text)
                        && common.newEncoder().canEncode(text)
                        && !(standard.equals("Big5") && hasRareBig5(text, common)));
    }

    long misfits(List<byte[]> words) {
        return words.stream()
                .filter(word -> !fits.test(new String(word, charset)))
                .count();
    }

    private static boolean isWord(String word, List<UnicodeSet> alphabets, boolean latin) {
        if (word.chars().allMatch(c -> c < 128) || SIGNS_ALONE.matcher(word).matches()) {
            return true;
        }
        return !ODD_CASE.matcher(word).find()
                && !(latin ? ODD_FOR_LATIN : ODD_FOR_OTHERS).matcher(word).find()
                && alphabets.stream().anyMatch(alphabet -> alphabet.containsAll(word));
    }

    /** Big5 keeps its rarely used characters from the first byte C7 on. */
    private static boolean hasRareBig5(String text, Charset big5) {
        return text.chars().anyMatch(c -> (String.valueOf((char) c).getBytes(big5)[0] & 0xff) >= 0xc7);
    }
}
