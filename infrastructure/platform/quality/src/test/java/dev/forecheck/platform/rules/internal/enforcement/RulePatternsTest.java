package dev.forecheck.platform.rules.internal.enforcement;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests which regular expressions a stored rule may use, and how their unrolled size is estimated. */
class RulePatternsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?i)[\\x{1c80}-\\x{1c88}]",
                "(?si:[a-\\x{2000}])",
                "(?i)[[:alpha:]\\]Ā-茶]",
                "(?i)\u1c83",
                "(?i)[]-茶]",
                "(?i)[\\x{005d}a-茶]",
                "(\\\\p{1000}){1000}",
                "a{1000}\\Q\\E{1000}\\Q\\E{100}"
            })
    void aPatternThatWouldHangOrFillTheHeapIsRefused(String pattern) {
        assertThat(RulePatterns.isSafe(pattern)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(?i)[a-z一-龥]+",
                "(?i)\\pL{2}-\\d{5}",
                "[a-\\x{2000}]",
                "(?i)[а-я]+",
                "(?i)[a-z0-9_\\-一-龥]+",
                "(?i)[A-Z]+-茶[0-9]{3}",
                "\\Q.\\E{3}"
            })
    void anOrdinaryPatternIsAccepted(String pattern) {
        assertThat(RulePatterns.isSafe(pattern)).isTrue();
    }

    @Test
    void aClassInBracesIsOneCharacter() {
        assertThat(RulePatterns.unrolledSize("\\p{L}{1,40} \\p{L}{1,20}")).isEqualTo(63);
    }
}
