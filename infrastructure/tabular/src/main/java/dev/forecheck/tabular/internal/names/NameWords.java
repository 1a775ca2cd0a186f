package dev.forecheck.tabular.internal.names;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Classifies the words of a name that are neither a given name nor a family name. */
final class NameWords {
    private static final Set<String> TITLES = words("mr mrs ms miss mx dr prof professor doctor sir dame rev fr hon"
            + " capt col lt sgt herr herrn frau ing dr-ing dipl dipl-ing dipl-kfm mag ir drs mme mlle sr sra srta dra dott"
            + " lic 様 さん 先生 女士 님 씨");

    /**
     * These words count as titles only if they end in a period, as "Ing." does. Without one they are taken for given
     * names.
     */
    private static final Set<String> TITLES_OR_NAMES = words("hon col ing mag ir");

    private static final Set<String> TITLE_ADDITIONS = words("med dent vet phil jur iur rer nat pol oec habil hc");
    private static final Set<String> SUFFIXES = words("jr jnr sr snr iii 2nd 3rd phd esq dds dvm cpa msc bsc");

    /**
     * These name suffixes, such as "Junior" and "MD", can also be names or initials, so they count as suffixes only
     * after a complete name.
     */
    private static final Set<String> POSSIBLE_SUFFIXES =
            words("ii iv junior júnior senior jun sen filho neto md jd rn mba llm cfa pmp obe mbe cbe");

    private static final Set<String> PARTICLES = words("van von vom zu zum zur der den dem de del della delle dello"
            + " degli dei di da das do dos du des la le las los lo ter ten te op het 't af av al el bin binti bint ibn ben"
            + " abu mac mc st saint san santa");

    /**
     * These words usually begin a family name, as "van" does. With a capital letter they may be a middle name instead,
     * as in "Nguyen Van An".
     */
    private static final Set<String> ALSO_GIVEN_NAMES = words("van ben al bin della mac le do das lo san santa");

    private static final Pattern TWO_INITIALS = Pattern.compile("[A-Z]\\.[RS]\\.?");

    private NameWords() {}

    static boolean isTitle(String word) {
        return TITLES.contains(bare(word)) && (word.endsWith(".") || !TITLES_OR_NAMES.contains(bare(word)));
    }

    /** Returns whether a word continues a title, as "med." does in "Dr. med.". */
    static boolean continuesTitle(String word) {
        return word.endsWith(".") && TITLE_ADDITIONS.contains(bare(word));
    }

    static boolean isSuffix(String word) {
        return SUFFIXES.contains(bare(word));
    }

    static boolean mayBeSuffix(String word) {
        return POSSIBLE_SUFFIXES.contains(bare(word)) && (!bare(word).matches("jun|sen") || word.endsWith("."));
    }

    static boolean isParticle(String word) {
        return PARTICLES.contains(bare(word)) && !isInitial(word);
    }

    static boolean mayBeGivenName(String particle) {
        return Character.isUpperCase(particle.charAt(0)) && ALSO_GIVEN_NAMES.contains(bare(particle));
    }

    /** Returns whether a word joins two family names, as in "Ortega y Gasset". */
    static boolean isConjunction(String word) {
        return word.equals("y") || word.equals("e") || word.equals("i") || word.equals("und");
    }

    /** Returns whether a word consists of initials, such as "F", "F." or "J.R.". */
    static boolean isInitial(String word) {
        return Character.isUpperCase(word.charAt(0))
                && (word.length() == 1 || (word.length() <= 8 && word.charAt(1) == '.'));
    }

    static boolean isInCapitals(String word) {
        return word.chars().noneMatch(Character::isLowerCase) && word.chars().anyMatch(Character::isUpperCase);
    }

    static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }

    /** Returns a word in lower case and without its points. The initials "J.R." keep theirs, to differ from "Jr.". */
    private static String bare(String word) {
        return TWO_INITIALS.matcher(word).matches()
                ? word
                : word.replace(".", "").toLowerCase(Locale.ROOT);
    }
}
