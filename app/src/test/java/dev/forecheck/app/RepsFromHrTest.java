package dev.forecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Json;
import dev.forecheck.testing.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RepsFromHrTest extends ServiceTest {
    @Inject
    io.smallrye.faulttolerance.api.CircuitBreakerMaintenance breakers;

    @Test
    void someoneWhoHasLeftHrIsNoRepForSales() {
        String rep = given.employee("");
        assertThat(api.get(Given.CUSTOMERS + "/" + given.customer("salesRep: '%s'", rep.toLowerCase()))
                        .at("/salesRep"))
                .isEqualTo(rep);

        api.delete(Given.EMPLOYEES + "/" + rep).expect(204);

        api.patch(Given.CUSTOMERS + "/" + given.customer(""), "{salesRep: '%s'}", rep)
                .refused("/salesRep inactive");
    }

    @Test
    void whileHrHangsRequestsStopWaitingForIt() {
        String route = Given.CUSTOMERS + "/" + given.customer("") + "?dryRun=true";
        ObjectNode patch = Json.object("{salesRep: '%s'}", given.employee(""));
        api.patch(route, patch).expect(200);

        try (Sql.Rival rival = sql.holding("lock table hr.employees")) {
            api.patch(route, patch).refused(503);
            assertThat(breakers.currentState(RepsFromHr.BREAKER)).hasToString("OPEN");
        }

        await().untilAsserted(() -> api.patch(route, patch).expect(200));
    }
}
