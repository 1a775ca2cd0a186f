package dev.forecheck.platform.tests.panache;

import static dev.forecheck.platform.tests.Given.RENTALS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PanacheRentalTest extends PlatformTest {
    private static final String PROBE = "/api/rental/probes/of/rentals";

    @Test
    void aRentalGetsItsNumberPricesLimitAndSteps() {
        ObjectNode input = Given.rentalOf(
                given.member("deposit: 100").toLowerCase(), given.tool("").toLowerCase(), 1);
        api.post(PROBE + "?dryRun=true", input.deepCopy().put("status", "RETURNED"))
                .refused("/status invalid_transition");
        Answer placed = api.post(PROBE, input).expect(200);
        String number = placed.at("/number");

        assertThat(placed.at("/total")).isEqualTo("60.00");
        assertThat(api.get(RENTALS + "/" + number).text()).isEqualTo(placed.text());
        api.post(PROBE + "/" + number + "?quantity=6").refused("/lines range");
        assertThat(api.post(PROBE + "/" + number + "?quantity=5").expect(200).at("/total"))
                .isEqualTo("100.00");
        api.post(PROBE + "/" + number + "?status=RETURNED").refused("/status invalid_transition");
        assertThat(api.post(PROBE + "/" + number + "?status=OUT").expect(200).at("/collectedDate"))
                .isNotNull();
        api.post(PROBE + "/" + number + "?quantity=1").refused(409, " immutable");
        assertThat(api.get("/api/rental/audit?resource=rentals&key=" + number).items("action"))
                .containsExactly("collect", "update", "update", "create");
    }
}
