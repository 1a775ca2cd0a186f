package dev.forecheck.tabular.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import dev.forecheck.tabular.Fault;
import dev.forecheck.tabular.internal.faults.FaultBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names the legacy encoding of a file that is not UTF-8. ICU's detector expects prose and errs on a few names among
 * numbers, so it only chooses among the code pages in which the file's words are spelt like words of some language.
 */
final class CodePageDetector {
    private static final int MAX_WORDS = 2000;
    private static final int MAX_WORD_LENGTH = 200;
    private static final int MIN_CONFIDENCE = 25;

    /** ICU is easily sure of a few characters that are repeated. */
    private static final int MIN_DISTINCT_BYTES = 14;

    /** A rival with this many more misspelt words is ruled out. */
    private static final int DECISIVE_MARGIN = 3;

    private static final Pattern UTF_8_LATIN = Pattern.compile("\u00c3[\u0080-\u00bf]|\u00e2\u0080[\u0080-\u00bf]");
    private static final String WESTERN_LANGUAGES = "de fr es pt it nl da sv fi ca";

    /** The first one wins a tie. Icelandic stands apart because Turkish in windows-1254 looks just like it. */
    private static final List<CodePage> CODE_PAGES = List.of(
            CodePage.alphabetic("windows-1252", WESTERN_LANGUAGES),
            CodePage.alphabetic("windows-1252", WESTERN_LANGUAGES + " is"),
            CodePage.alphabetic("windows-1250", "pl cs sk hu hr sl ro de"),
            CodePage.alphabetic("ISO-8859-2", "pl cs sk hu hr sl ro de"),
            CodePage.alphabetic("windows-1254", "tr de"),
            CodePage.alphabetic("windows-1257", "lt lv et"),
            CodePage.alphabetic("x-MacRoman", WESTERN_LANGUAGES),
            CodePage.alphabetic("IBM850", WESTERN_LANGUAGES),
            CodePage.alphabetic("windows-1251", "ru uk bg sr"),
            CodePage.alphabetic("KOI8-R", "ru"),
            CodePage.alphabetic("windows-1253", "el"),
            CodePage.alphabetic("windows-1255", "he"),
            CodePage.alphabetic("windows-1256", "ar fa"),
            CodePage.thai(),
            CodePage.eastAsian("GB18030", "GB2312", "[[:Han:]áàéèêíìóòúùü]"),
            CodePage.eastAsian("Big5", "Big5", "[[:Han:]]"),
            CodePage.eastAsian("windows-31j", "Shift_JIS", "[[:Han:][\\u3040-\\u30ff]]"),
            CodePage.eastAsian("x-windows-949", "EUC-KR", "[[\\uac00-\\ud7a3]]"));

    private static final Map<String, String> ICU_NAMES = Map.of(
            "ISO-8859-1", "windows-1252",
            "ISO-8859-7", "windows-1253",
            "ISO-8859-8", "windows-1255",
            "ISO-8859-8-I", "windows-1255",
            "ISO-8859-9", "windows-1254",
            "Shift_JIS", "windows-31j",
            "EUC-KR", "x-windows-949");

    /** @param warning present if another code page could be the right one */
    record Detection(Charset charset, Optional<Fault> warning) {}

    private CodePageDetector() {}

    /** @param line the first one that is not UTF-8 */
    static Detection detect(Path file, int line) throws IOException {
        List<byte[]> words = nonAsciiWords(file).stream()
                .map(word -> word.getBytes(ISO_8859_1))
                .toList();
        byte[] sample = words.stream()
                .map(word -> new String(word, ISO_8859_1))
                .collect(Collectors.joining(" "))
                .getBytes(ISO_8859_1);
        TreeMap<Long, List<CodePage>> byImplausibleWords = CODE_PAGES.stream()
                .collect(
                        Collectors.groupingBy(page -> page.countImplausible(words), TreeMap::new, Collectors.toList()));
        List<CodePage> best = byImplausibleWords.firstEntry().getValue();
        if (isPartlyUtf8(sample, best.get(0))) {
            throw FaultBuilder.of("ambiguous.mixedEncoding")
                    .with("line", line)
                    .withOption("encoding", List.of())
                    .toException();
        }
        Map<String, Charset> byDecodedSample = new LinkedHashMap<>();
        best.forEach(page -> byDecodedSample.putIfAbsent(new String(sample, page.charset()), page.charset()));
        List<Charset> candidates = List.copyOf(byDecodedSample.values());
        boolean mostlyPlausible = byImplausibleWords.firstKey() <= words.size() / 4;
        Optional<Charset> chosen = candidates.size() == 1 || (mostlyPlausible && best.contains(CODE_PAGES.get(0)))
                ? Optional.of(candidates.get(0))
                : chooseWithIcu(sample, candidates);
        Charset charset = chosen.orElseThrow(() -> FaultBuilder.of("ambiguous.encoding")
                .with("line", line)
                .with(
                        "readings",
                        candidates.stream()
                                .limit(4)
                                .map(page -> new String(words.get(0), page) + " (" + page + ")")
                                .toList())
                .withOption("encoding", candidates)
                .toException());
        String decodedSample = new String(sample, charset);
        long fewestImplausible = byImplausibleWords.firstKey();
        List<Charset> alternatives = byImplausibleWords.headMap(fewestImplausible + DECISIVE_MARGIN).values().stream()
                .flatMap(List::stream)
                .filter(page -> !new String(sample, page.charset()).equals(decodedSample))
                .filter(page -> best.contains(page) || page.countImpossible(words) <= fewestImplausible)
                .map(CodePage::charset)
                .distinct()
                .toList();
        if (alternatives.isEmpty()
                && (fewestImplausible == 0 || (mostlyPlausible && words.size() > 4 * DECISIVE_MARGIN))) {
            return new Detection(charset, Optional.empty());
        }
        byte[] example = words.stream()
                .filter(word -> alternatives.isEmpty()
                        || !new String(word, charset).equals(new String(word, alternatives.get(0))))
                .findFirst()
                .orElse(words.get(0));
        return new Detection(
                charset,
                Optional.of(guessWarning(
                        new String(example, charset),
                        Stream.concat(Stream.of(charset), alternatives.stream())
                                .limit(5)
                                .toList())));
    }

    /** @param charsets the one that was taken, then its rivals */
    static Fault guessWarning(String example, List<Charset> charsets) {
        return FaultBuilder.of("ambiguous.guessedEncoding")
                .with("encoding", charsets.get(0).name())
                .with("value", example)
                .withOption("encoding", charsets)
                .build();
    }

    private static boolean isPartlyUtf8(byte[] sample, CodePage best) {
        String decoded = new String(sample, UTF_8);
        long invalid = decoded.chars().filter(c -> c == '\uFFFD').count();
        long valid = decoded.chars().filter(c -> c > 127).count() - invalid;
        return valid >= 2 * invalid
                || (best.isLatin()
                        && UTF_8_LATIN.matcher(new String(sample, ISO_8859_1)).find());
    }

    private static Optional<Charset> chooseWithIcu(byte[] sample, List<Charset> candidates) {
        if (IntStream.range(0, sample.length)
                                .map(i -> sample[i])
                                .filter(b -> b < 0)
                                .distinct()
                                .count()
                        < MIN_DISTINCT_BYTES
                && candidates.stream()
                        .anyMatch(charset -> charset.newEncoder().maxBytesPerChar() > 1
                                || !charset.newEncoder().canEncode('ä'))) {
            return Optional.empty();
        }
        Map<Charset, Integer> confidence = new LinkedHashMap<>();
        for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
            String name = ICU_NAMES.getOrDefault(match.getName(), match.getName());
            candidates.stream()
                    .filter(charset -> charset.name().equals(name))
                    .forEach(charset -> confidence.putIfAbsent(charset, match.getConfidence()));
        }
        int second = confidence.values().stream().skip(1).findFirst().orElse(0);
        return confidence.entrySet().stream()
                .findFirst()
                .filter(first -> first.getValue() >= Math.max(MIN_CONFIDENCE, second * 3 / 2))
                .map(Map.Entry::getKey);
    }

    /** Runs with a byte beyond ASCII, one character a byte. No second byte of a character is below {@code @}. */
    private static Set<String> nonAsciiWords(Path file) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        StringBuilder word = new StringBuilder();
        boolean nonAscii = false;
        byte[] block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(block); count > 0 && words.size() < MAX_WORDS; count = in.read(block)) {
                for (int i = 0; i < count; i++) {
                    int b = block[i] & 0xff;
                    if (b >= '@' && word.length() < MAX_WORD_LENGTH) {
                        word.append((char) b);
                        nonAscii |= b > 127;
                        continue;
                    }
                    if (nonAscii) {
                        words.add(word.toString());
                    }
                    word.setLength(0);
                    nonAscii = false;
                }
            }
        }
        if (nonAscii) {
            words.add(word.toString());
        }
        return words;
    }
}
