package dev.forecheck.platform.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?i)[\\x{1c80}-\\x{1c88}]",
                "(?si:[a-\\x{2000}])",
                "(?i)[[:alpha:]\\]Ā-茶]",
                "(?i)\u1c83",
                "a{1000}\\Q\\E{1000}\\Q\\E{100}"
            })
    void oneThatWouldNeverEndOrFillTheHeapIsRefused(String pattern) {
        assertThat(Patterns.isSound(pattern)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?i)[a-z一-龥]+", "(?i)\\pL{2}-\\d{5}", "[a-\\x{2000}]", "(?i)[а-я]+", "\\Q.\\E{3}"})
    void anOrdinaryOneIsTaken(String pattern) {
        assertThat(Patterns.isSound(pattern)).isTrue();
    }
}
