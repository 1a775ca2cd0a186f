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
final class CodePages {
    private static final int MOST_WORDS = 2000;
    private static final int LONGEST_WORD = 200;
    private static final int LEAST_CONFIDENCE = 25;

    /** ICU is easily sure of a few characters that are repeated. */
    private static final int LEAST_DISTINCT_BYTES = 14;

    /** A rival with this many more misspelt words is ruled out. */
    private static final int CLEAR_LEAD = 3;

    private static final Pattern UTF_8_LATIN = Pattern.compile("\u00c3[\u0080-\u00bf]|\u00e2\u0080[\u0080-\u00bf]");
    private static final String WESTERN = "de fr es pt it nl da sv fi ca";

    /** The first one wins a tie. Icelandic stands apart because Turkish in windows-1254 looks just like it. */
    private static final List<Spelling> PAGES = List.of(
            Spelling.alphabetic("windows-1252", WESTERN),
            Spelling.alphabetic("windows-1252", WESTERN + " is"),
            Spelling.alphabetic("windows-1250", "pl cs sk hu hr sl ro de"),
            Spelling.alphabetic("ISO-8859-2", "pl cs sk hu hr sl ro de"),
            Spelling.alphabetic("windows-1254", "tr de"),
            Spelling.alphabetic("windows-1257", "lt lv et"),
            Spelling.alphabetic("x-MacRoman", WESTERN),
            Spelling.alphabetic("IBM850", WESTERN),
            Spelling.alphabetic("windows-1251", "ru uk bg sr"),
            Spelling.alphabetic("KOI8-R", "ru"),
            Spelling.alphabetic("windows-1253", "el"),
            Spelling.alphabetic("windows-1255", "he"),
            Spelling.alphabetic("windows-1256", "ar fa"),
            Spelling.thai(),
            Spelling.eastAsian("GB18030", "GB2312", "[[:Han:]áàéèêíìóòúùü]"),
            Spelling.eastAsian("Big5", "Big5", "[[:Han:]]"),
            Spelling.eastAsian("windows-31j", "Shift_JIS", "[[:Han:][\\u3040-\\u30ff]]"),
            Spelling.eastAsian("x-windows-949", "EUC-KR", "[[\\uac00-\\ud7a3]]"));

    private static final Map<String, String> ICU_NAMES = Map.of(
            "ISO-8859-1", "windows-1252",
            "ISO-8859-7", "windows-1253",
            "ISO-8859-8", "windows-1255",
            "ISO-8859-8-I", "windows-1255",
            "ISO-8859-9", "windows-1254",
            "Shift_JIS", "windows-31j",
            "EUC-KR", "x-windows-949");

    /** @param doubt present if another code page could be the right one */
    record Choice(Charset charset, Optional<Fault> doubt) {}

    private CodePages() {}

    /** @param line the first one that is not UTF-8 */
    static Choice detect(Path file, int line) throws IOException {
        List<byte[]> words = foreignWords(file).stream()
                .map(word -> word.getBytes(ISO_8859_1))
                .toList();
        byte[] sample = words.stream()
                .map(word -> new String(word, ISO_8859_1))
                .collect(Collectors.joining(" "))
                .getBytes(ISO_8859_1);
        TreeMap<Long, List<Spelling>> byMisfits = PAGES.stream()
                .collect(Collectors.groupingBy(page -> page.misfits(words), TreeMap::new, Collectors.toList()));
        List<Spelling> best = byMisfits.firstEntry().getValue();
        if (isPartlyUtf8(sample, best.get(0))) {
            throw FaultBuilder.of("ambiguous.mixedEncoding")
                    .with("line", line)
                    .withOption("encoding", List.of())
                    .toException();
        }
        Map<String, Charset> readings = new LinkedHashMap<>();
        best.forEach(page -> readings.putIfAbsent(new String(sample, page.charset()), page.charset()));
        List<Charset> candidates = List.copyOf(readings.values());
        boolean fits = byMisfits.firstKey() <= words.size() / 4;
        Optional<Charset> chosen = candidates.size() == 1 || (fits && best.contains(PAGES.get(0)))
                ? Optional.of(candidates.get(0))
                : likeliest(sample, candidates);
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
        String reading = new String(sample, charset);
        long least = byMisfits.firstKey();
        List<Charset> rivals = byMisfits.headMap(least + CLEAR_LEAD).values().stream()
                .flatMap(List::stream)
                .filter(page -> !new String(sample, page.charset()).equals(reading))
                .filter(page -> best.contains(page) || page.impossible(words) <= least)
                .map(Spelling::charset)
                .distinct()
                .toList();
        if (rivals.isEmpty() && (least == 0 || (fits && words.size() > 4 * CLEAR_LEAD))) {
            return new Choice(charset, Optional.empty());
        }
        byte[] example = words.stream()
                .filter(word -> rivals.isEmpty() || !new String(word, charset).equals(new String(word, rivals.get(0))))
                .findFirst()
                .orElse(words.get(0));
        return new Choice(
                charset,
                Optional.of(guessed(
                        new String(example, charset),
                        Stream.concat(Stream.of(charset), rivals.stream())
                                .limit(5)
                                .toList())));
    }

    /** @param charsets the one that was taken, then its rivals */
    static Fault guessed(String example, List<Charset> charsets) {
        return FaultBuilder.of("ambiguous.guessedEncoding")
                .with("encoding", charsets.get(0).name())
                .with("value", example)
                .withOption("encoding", charsets)
                .build();
    }

    private static boolean isPartlyUtf8(byte[] sample, Spelling best) {
        String decoded = new String(sample, UTF_8);
        long broken = decoded.chars().filter(c -> c == '\uFFFD').count();
        long whole = decoded.chars().filter(c -> c > 127).count() - broken;
        return whole >= 2 * broken
                || (best.isLatin()
                        && UTF_8_LATIN.matcher(new String(sample, ISO_8859_1)).find());
    }

    private static Optional<Charset> likeliest(byte[] sample, List<Charset> candidates) {
        if (IntStream.range(0, sample.length)
                                .map(i -> sample[i])
                                .filter(b -> b < 0)
                                .distinct()
                                .count()
                        < LEAST_DISTINCT_BYTES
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
                .filter(first -> first.getValue() >= Math.max(LEAST_CONFIDENCE, second * 3 / 2))
                .map(Map.Entry::getKey);
    }

    /** Runs with a byte beyond ASCII, one character a byte. No second byte of a character is below {@code @}. */
    private static Set<String> foreignWords(Path file) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        StringBuilder word = new StringBuilder();
        boolean foreign = false;
        byte[] block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(block); count > 0 && words.size() < MOST_WORDS; count = in.read(block)) {
                for (int i = 0; i < count; i++) {
                    int b = block[i] & 0xff;
                    if (b >= '@' && word.length() < LONGEST_WORD) {
                        word.append((char) b);
                        foreign |= b > 127;
                        continue;
                    }
                    if (foreign) {
                        words.add(word.toString());
                    }
                    word.setLength(0);
                    foreign = false;
                }
            }
        }
        if (foreign) {
            words.add(word.toString());
        }
        return words;
    }
}
