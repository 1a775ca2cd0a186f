package dev.forecheck.tabular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the warnings about ids that were written as decimals and about dates that were written in a time zone. */
class DoubtfulValuesTest {
    @ParameterizedTest
    @CsvSource({
        "40417.0, 1",
        "A1 40417.0, 1",
        "7.0 8.0 NULL, 2",
        "2.0, 0",
        "2.0 3.0 Classic, 0",
        "1.000 2.000, 0",
        "10.05, 0"
    })
    void anIdWithDecimalsIsNoted(String codes, int notes) {
        assertThat(Sample.of("code;price\n" + codes.replace(" ", ";120.0\n") + ";120.0")
                        .keys())
                .isEqualTo(Collections.nCopies(notes, "damaged.decimal"));
    }

    @Test
    void aJsonNumberWithDecimalsIsNotedAsAnId() {
        assertThat(Sample.of("[{\"code\": 7.0}, {\"code\": 8}]").keys()).containsExactly("damaged.decimal");
    }

    @ParameterizedTest
    @CsvSource({
        "2031-03-09T23:00:00Z, 1",
        "2031-03-09 04:59:59.999 UTC, 1",
        "2031-03-09T16:00+00:00, 1",
        "9 Mar 2031 11:00 PM GMT, 1",
        "2031-03-09T21:30:00-0500, 1",
        "2031-03-09T00:30:00+02:00, 1",
        "2031-03-09T00:00:00.000Z, 0",
        "9 Mar 2031 12:00 AM UTC, 0",
        "2031-03-09T12:00:00Z, 0",
        "2031-03-09T00:00:00+02:00, 0",
        "2031-03-09T15:00:00+02:00, 0",
        "2031-03-09T23:00:00, 0"
    })
    void aDayThatDependsOnTheZoneIsNoted(String text, int notes) {
        Sample sample = Sample.of("code,hired\nA," + text);

        assertThat(sample.rows()).containsExactly("A|2031-03-09");
        assertThat(sample.keys()).isEqualTo(Collections.nCopies(notes, "ambiguous.timeZone"));
    }
}
