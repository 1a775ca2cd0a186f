package dev.forecheck.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The errors that the library owes: the plain side's findings, at the places that a case states. */
final class Expectation {
    private static final String STOCK = "(the library's words)";
    private static final String MOVED = "(a place that differs from its Java path)";

    private final Map<String, List<Finding>> findings;
    private final List<String> places;
    private final Set<String> customMessages;

    Expectation(List<Finding> found, List<String> places) {
        this.findings = found.stream().collect(Collectors.groupingBy(Finding::place));
        this.places = places;
        this.customMessages =
                found.stream().filter(Finding::custom).map(Finding::message).collect(Collectors.toSet());
        assertThat(places)
                .as(Cases.PLAIN + "finds %s", found)
                .doesNotHaveDuplicates()
                .hasSize(findings.size());
    }

    void assertMetBy(Answer answer) throws IOException {
        answer.assertRefused(422);
        Map<String, List<Answer.Fault>> faults =
                answer.faults().stream().collect(Collectors.groupingBy(Answer.Fault::pointer));
        assertThat(faults.keySet()).as("places in %s", answer.text()).containsExactlyInAnyOrderElementsOf(places);

        List<String> given = new ArrayList<>();
        faults.forEach((place, here) -> given.add(line(place, here.stream().map(this::wording))));
        List<String> owed = new ArrayList<>();
        findings.forEach((place, here) -> owed.add(line(place, wordings(here))));
        assertThat(given).as("messages in %s", answer.text()).containsExactlyInAnyOrderElementsOf(owed);
    }

    private String line(String place, Stream<String> messages) {
        boolean mechanical = places.contains(place) && findings.containsKey(place);
        return (mechanical ? place : MOVED) + " " + messages.sorted().toList();
    }

    private String wording(Answer.Fault fault) {
        return customMessages.contains(fault.detail()) ? fault.detail() : STOCK;
    }

    private static Stream<String> wordings(List<Finding> here) {
        Predicate<Finding> separate = finding -> finding.custom() || finding.classLevel();
        return Stream.concat(
                here.stream().filter(separate).map(finding -> finding.custom() ? finding.message() : STOCK),
                here.stream().filter(separate.negate()).limit(1).map(finding -> STOCK));
    }
}
