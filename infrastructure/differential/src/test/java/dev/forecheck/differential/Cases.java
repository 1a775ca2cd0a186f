package dev.forecheck.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;

/**
 * The cases of one resource. Documents are written with single quotes, and places are pointers into the document as
 * sent. Each case first holds the plain side to what it states: a failure there is a mistake in the case.
 *
 * <p>In compatible mode there are no differences, and each document only goes to the {@link Twins}.
 */
public final class Cases implements Iterable<DynamicTest> {
    static final String PLAIN = "the case is mistaken: the plain side ";

    private final Oracle oracle;
    private final Route route;
    private final List<DynamicTest> tests = new ArrayList<>();
    private List<Locale> locales = List.of(Locale.ENGLISH);

    private interface Check {
        void run(Locale locale) throws IOException;
    }

    Cases(Oracle oracle, Route route) {
        this.oracle = oracle;
        this.route = route;
    }

    /** Runs the cases that follow in German too. */
    public Cases bilingual() {
        locales = List.of(Locale.ENGLISH, Locale.GERMAN);
        return this;
    }

    /** Both sides accept the document and bind the same value. */
    public Cases accepts(String name, String document) {
        return add(name, document, locale -> {
            Object expected = valid(locale, document);
            send(locale, document).assertAccepted(expected);
        });
    }

    /** Jackson binds the document, and constraints fail at these places. */
    public Cases breaks(String name, String document, String... places) {
        return add(
                name,
                document,
                locale -> new Expectation(violations(locale, document), List.of(places))
                        .assertMetBy(send(locale, document)));
    }

    /** Jackson refuses the document, whose only fault is at this place. */
    public Cases unreadable(String name, String document, String place) {
        return add(
                name,
                document,
                locale ->
                        new Expectation(refusal(locale, document), List.of(place)).assertMetBy(send(locale, document)));
    }

    /**
     * Jackson stops at one of the {@code unbound} places. The constraints are therefore judged on {@code repaired},
     * the same document with those places put right.
     */
    public Cases mixes(String name, String document, List<String> unbound, String repaired, List<String> broken) {
        return add(name, document, locale -> {
            refusal(locale, document);
            List<Finding> findings = new ArrayList<>(violations(locale, repaired));
            unbound.forEach(place -> findings.add(new Finding(place, "unbound", false, false)));
            List<String> places =
                    Stream.concat(unbound.stream(), broken.stream()).toList();
            new Expectation(findings, places).assertMetBy(send(locale, document));
        });
    }

    /** A difference: the plain side finds so many errors, and the library these, each as "pointer code". */
    Cases differs(String name, String document, int plainErrors, String... errors) {
        return add(name, document, locale -> {
            List<Finding> plain = oracle.judge(route, locale, bytes(document)).findings();
            assertThat(plain).as(PLAIN + "finds").hasSize(plainErrors);
            Answer answer = send(locale, document);
            answer.assertRefused(422);
            assertThat(answer.faults())
                    .extracting(fault -> fault.pointer() + " " + fault.code())
                    .containsExactlyInAnyOrder(errors);
            plain.stream()
                    .filter(finding -> !finding.custom())
                    .forEach(stock -> assertThat(answer.text()).doesNotContain('"' + stock.message() + '"'));
        });
    }

    /** A difference: Jackson refuses the document, and the library reads it as Jackson reads {@code meant}. */
    Cases forgives(String name, String document, String meant) {
        return add(name, document, locale -> {
            refusal(locale, document);
            Object expected = valid(locale, meant);
            send(locale, document).assertAccepted(expected);
        });
    }

    /** A difference: the plain side finds so many errors, and the library answers 400 with this type of problem. */
    Cases turnsAway(String name, String document, int plainErrors, String type) {
        return add(name, document, locale -> {
            assertThat(oracle.judge(route, locale, bytes(document)).findings())
                    .as(PLAIN + "finds")
                    .hasSize(plainErrors);
            Answer answer = send(locale, document);
            answer.assertRefused(400);
            assertThat(answer.problemType()).endsWith(":" + type);
        });
    }

    @Override
    public Iterator<DynamicTest> iterator() {
        return tests.iterator();
    }

    private Cases add(String name, String document, Check check) {
        boolean compatible = Boolean.getBoolean(Twins.SETTING);
        for (Locale locale : compatible && !route.hasTwins() ? List.<Locale>of() : locales) {
            String title = route.path() + ": " + name + (locales.size() == 1 ? "" : " (" + locale + ")");
            tests.add(DynamicTest.dynamicTest(title, () -> {
                try {
                    if (compatible) {
                        Twins.assertAlike(route, locale, bytes(document));
                    } else {
                        check.run(locale);
                    }
                } catch (AssertionError failure) {
                    // Surefire names a dynamic test only by its number.
                    throw new AssertionError(title + "\n" + document + "\n" + failure.getMessage(), failure);
                }
            }));
        }
        return this;
    }

    private @Nullable Object valid(Locale locale, String document) throws IOException {
        Oracle.Outcome outcome = oracle.judge(route, locale, bytes(document));
        assertThat(outcome.findings()).as(PLAIN + "refuses").isEmpty();
        return outcome.value();
    }

    private List<Finding> violations(Locale locale, String document) throws IOException {
        Oracle.Outcome outcome = oracle.judge(route, locale, bytes(document));
        assertThat(outcome.readable())
                .as(PLAIN + "cannot read it: %s", outcome.findings())
                .isTrue();
        return outcome.findings();
    }

    private List<Finding> refusal(Locale locale, String document) throws IOException {
        Oracle.Outcome outcome = oracle.judge(route, locale, bytes(document));
        assertThat(outcome.readable()).as(PLAIN + "reads %s", outcome.value()).isFalse();
        return outcome.findings();
    }

    private Answer send(Locale locale, String document) {
        return Answer.to(route, locale, bytes(document));
    }

    private static byte[] bytes(String document) {
        return document.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }
}
