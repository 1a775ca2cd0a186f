package dev.forecheck.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CustomerImportTest extends FilesTest {
    @Test
    void theRulesOfCustomersCostAsManyStatementsForFiveThousandRowsAsForTen() {
        // The first import also loads the countries, which are cached from then on.
        statementsFor(1);

        assertThat(statementsFor(5000)).isEqualTo(statementsFor(10)).isBetween(3L, 15L);
    }

    private long statementsFor(int rows) {
        String file = IntStream.range(0, rows)
                .mapToObj(i -> "~%d,Shop ~ %d,~%d@example.com,DE\n".formatted(i, i, i))
                .collect(Collectors.joining("", "code,name,email,country\n", ""));
        return sql.statementsOf(() -> send("sales/customers?dryRun=true", file).expect(200));
    }
}
