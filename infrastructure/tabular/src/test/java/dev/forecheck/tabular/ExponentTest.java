package dev.forecheck.tabular;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that no number with a scale beyond 1,000 in either direction reaches the caller, however the file holds it. */
class ExponentTest {
    private static final List<Column> COLUMNS =
            List.of(new Column("price", Column.Type.DECIMAL), new Column("extra", Column.Type.JSON));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1e1001",
                "10e1000",
                "1e-1001",
                "1e999999999",
                "100e2147483647",
                "-1000e2147483646",
                "1e-2147483647",
                "1e99999999999"
            })
    void anExtremeExponentIsAFaultOfItsCell(String number) {
        assertThat(read("{\"price\": %1$s, \"extra\": %1$s}", number).rows())
                .containsExactly("range.exponent|range.exponent");
        assertThat(read("{\"price\": 1, \"extra\": [1, {\"a\": [%s]}]}", number).rows())
                .containsExactly("1|range.exponent");
        assertThat(read("price,extra\n%1$s,[%1$s]", number).rows()).containsExactly("type.cellNumber|range.exponent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e1000", "-1e-1000", "1.5e3", "0e2147483647"})
    void aNumberWithinTheBoundIsKept(String number) {
        BigDecimal expected = new BigDecimal(number).stripTrailingZeros();

        assertThat(read("{\"price\": %1$s, \"extra\": %1$s}", number).values().get(0))
                .hasSize(2)
                .allSatisfy(json -> {
                    assertThat(json.decimalValue()).isEqualByComparingTo(expected);
                    assertThat(json.decimalValue().scale()).isBetween(-1000, 1000);
                });
    }

    @Test
    void theBoundHoldsAfterTheRecipe() {
        Recipe recipe = new Recipe(
                false,
                Map.of(),
                Set.of(),
                Map.of(),
                Map.of("quantity", "1" + "0".repeat(1001)),
                Map.of(),
                Set.of("price"),
                Set.of(),
                Set.of());

        assertThat(Sample.of("{\"price\": 1e-999}", recipe).rows()).containsExactly("range.exponent|range.exponent");
    }

    @Test
    void anExtremeNumberIsNotComparedAndIsCopiedAsText(@TempDir Path folder) throws IOException {
        try (Reading reading = new Reading(ReadOptions.DETECT, Sample.LIMITS, folder)) {
            Part part = reading.add(
                    Files.writeString(folder.resolve("a"), "{\"price\": 1e999999999}"), COLUMNS, rows -> {});
            reading.settle();

            assertThat(part.row(0).readings("price")).isEmpty();
            assertThat(part.row(0).copy(0).textValue()).isEqualTo("1e999999999");
        }
    }

    private static Sample read(String file, String number) {
        return Sample.of(file.formatted(number).getBytes(UTF_8), ReadOptions.DETECT, COLUMNS);
    }
}
