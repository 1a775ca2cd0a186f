package dev.forecheck.tabular.internal.names;

import dev.forecheck.tabular.NameOrder;
import dev.forecheck.tabular.internal.names.FullName.Doubt;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Splits one full name. It first takes off the titles and the suffixes, and then divides the remaining words at their
 * comma or by the order of names.
 */
final class NameSplitter {
    private static final String COMMA = ",";
    private static final Pattern WORD = Pattern.compile(",|\\([^()]{1,40}\\)|[^,\\s\\p{Z}]+");

    /**
     * A text with more words than this is not a person's name, so it is divided into a first and a last name without
     * looking for titles and suffixes.
     */
    private static final int MAX_WORDS = 30;

    private final List<String> words;
    private final @Nullable NameOrder order;
    private final boolean mixedCase;
    private String suffixes = "";
    private Doubt doubt = Doubt.NONE;

    NameSplitter(String text, @Nullable NameOrder order) {
        this.words = WORD.matcher(text.replace('，', ',').replace('、', ','))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayList::new));
        this.order = order;
        this.mixedCase =
                text.chars().anyMatch(Character::isLowerCase) && text.chars().anyMatch(Character::isUpperCase);
    }

    FullName split() {
        if (words.size() <= MAX_WORDS) {
            takeOffSuffixes();
            takeOffTitles();
        }
        int comma = words.indexOf(COMMA);
        if (comma >= 0) {
            return splitAtComma(comma);
        }
        if (!words.isEmpty() && words.stream().allMatch(EastAsianNames::isInScript)) {
            FullName name = EastAsianNames.split(words, order);
            return new FullName(
                    name.first(), name.last() + suffixes, name.doubt() == Doubt.NONE ? doubt : name.doubt());
        }
        if (words.size() < 2) {
            return name(List.of(), words);
        }
        if (order == null && startsWithFamilyName()) {
            doubt = Doubt.ORDER;
            return splitFamilyFirst();
        }
        return order == NameOrder.FAMILY_FIRST ? splitFamilyFirst() : splitGivenFirst();
    }

    /** Moves each suffix that ends the name or stands before a comma to {@link #suffixes}, along with its own comma. */
    private void takeOffSuffixes() {
        for (int i = words.size() - 1; i > 0; i--) {
            if ((i == words.size() - 1 || words.get(i + 1).equals(COMMA)) && isSuffixAt(i)) {
                suffixes = " " + words.remove(i) + suffixes;
                if (words.get(i - 1).equals(COMMA)) {
                    suffixes = words.remove(--i) + suffixes;
                }
            }
        }
    }

    private boolean isSuffixAt(int index) {
        String word = words.get(index);
        if (NameWords.isSuffix(word)) {
            return true;
        }
        long namesBefore = words.subList(0, index).stream()
                .filter(other -> !other.equals(COMMA) && !NameWords.isParticle(other) && !NameWords.isTitle(other))
                .count();
        boolean afterComma = words.get(index - 1).equals(COMMA);
        boolean beforeGivenName = index < words.size() - 1 && namesBefore > 0;
        if (NameWords.mayBeSuffix(word) && (namesBefore > 1 || beforeGivenName)) {
            // A suffix such as "Junior" in "Silva Santos, Junior" may as well be the given name, since it is the one
            // word after the only comma. The split is then marked as doubtful.
            boolean mayBeGivenName = index == words.size() - 1
                    && words.indexOf(COMMA) == index - 1
                    && word.length() > 3
                    && !word.contains(".");
            doubt = mayBeGivenName ? Doubt.WORDS : doubt;
            return true;
        }
        // A remark in brackets or an unknown degree, as in "Ann Lee, FRCS", stays with the last name as a guess.
        boolean guessed = word.startsWith("(")
                || (afterComma
                        && namesBefore > 1
                        && mixedCase
                        && word.replace(".", "").length() > 1
                        && word.length() <= 6
                        && NameWords.isInCapitals(word));
        doubt = guessed ? Doubt.WORDS : doubt;
        return guessed;
    }

    /**
     * Removes titles such as "Dr." before the name, after its comma and at its end. Neither the first nor the last name
     * keeps them, so the split is marked as doubtful and the user gets a warning.
     */
    private void takeOffTitles() {
        int before = words.size();
        removeTitlesAt(0);
        removeTitlesAt(words.indexOf(COMMA) + 1);
        while (words.size() > 2
                && NameWords.isTitle(last())
                && (last().endsWith(".") || EastAsianNames.isInScript(last()))) {
            words.remove(words.size() - 1);
        }
        doubt = words.size() < before ? Doubt.WORDS : doubt;
        while (words.size() > 1 && last().equals(COMMA)) {
            words.remove(words.size() - 1);
        }
    }

    private void removeTitlesAt(int index) {
        boolean inTitle = false;
        while (words.size() > 1
                && index < words.size()
                && (index > 0 || !words.get(1).equals(COMMA))
                && (NameWords.isTitle(words.get(index)) || (inTitle && NameWords.continuesTitle(words.get(index))))) {
            words.remove(index);
            inTitle = true;
        }
    }

    private FullName splitAtComma(int comma) {
        // Lists that are sorted by family name put its particles at the end, as in "Berg, Jan van der".
        int end = words.size();
        while (end > comma + 2
                && NameWords.isParticle(words.get(end - 1))
                && !NameWords.mayBeGivenName(words.get(end - 1))) {
            end--;
        }
        List<String> family = new ArrayList<>(words.subList(end, words.size()));
        family.addAll(words.subList(0, comma));
        doubt = words.lastIndexOf(COMMA) > comma ? Doubt.WORDS : doubt;
        return name(words.subList(comma + 1, end), family);
    }

    /** Returns whether the spelling marks the first word as the family name, as in "DUPONT Marie" or "de Wit Jan". */
    private boolean startsWithFamilyName() {
        String word = words.get(0);
        return mixedCase
                && ((NameWords.isParticle(word) && Character.isLowerCase(word.charAt(0)))
                        || (word.length() > 2
                                && !NameWords.isInitial(word)
                                && NameWords.isInCapitals(word)
                                && !NameWords.isInCapitals(last())));
    }

    private FullName splitGivenFirst() {
        int start = 1;
        while (start < words.size() - 1
                && !NameWords.isParticle(words.get(start))
                && !NameWords.isConjunction(words.get(start + 1))) {
            start++;
        }
        List<String> given = words.subList(0, start);
        List<String> family = words.subList(start, words.size());
        if (hasMiddleName(given)
                || NameWords.isInitial(last())
                || (family.size() > 1
                        && NameWords.mayBeGivenName(family.get(0))
                        && !NameWords.isParticle(family.get(1)))
                || family.stream().filter(word -> !NameWords.isParticle(word)).count() > 1) {
            doubt = order == null ? Doubt.ORDER : Doubt.WORDS;
        }
        return name(given, family);
    }

    private FullName splitFamilyFirst() {
        int end = 1;
        while (end < words.size()
                && NameWords.isParticle(words.get(end - 1))
                && (end < words.size() - 1 || Character.isLowerCase(words.get(0).charAt(0)))) {
            end++;
        }
        List<String> given = words.subList(end, words.size());
        if (doubt == Doubt.NONE && (hasMiddleName(given) || (end > 1 && NameWords.mayBeGivenName(words.get(0))))) {
            doubt = Doubt.WORDS;
        }
        words.add(end, COMMA);
        return splitAtComma(end);
    }

    /** Returns whether a word after the first could be a second given name or a part of the family name. */
    private static boolean hasMiddleName(List<String> given) {
        return given.stream().skip(1).anyMatch(word -> !NameWords.isInitial(word));
    }

    private String last() {
        return words.get(words.size() - 1);
    }

    private FullName name(List<String> given, List<String> family) {
        return new FullName(String.join(" ", given).replace(" ,", ","), String.join(" ", family) + suffixes, doubt);
    }
}
