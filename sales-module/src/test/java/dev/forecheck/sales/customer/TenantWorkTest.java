package dev.forecheck.sales.customer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.sales.Sales;
import dev.forecheck.sales.SalesTest;
import io.quarkus.reactive.datasource.ReactiveDataSource;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Tuple;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Work that no request has asked for. */
@QuarkusTest
@Tag("slow")
@TestProfile(TenantWorkTest.WithTenant.class)
class TenantWorkTest extends SalesTest {
    private static final String COUNT = "select count(*) from sales.customers where code = $1";

    @Inject
    Sales sales;

    @Inject
    Vertx vertx;

    @Inject
    @ReactiveDataSource(Sales.NAME)
    Pool pool;

    public static class WithTenant implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("forecheck.tenants", "acme");
        }
    }

    @Test
    void itReachesTheTenantThatItNamesAndFailsWithoutOne() {
        String code = given.customer("");
        List<Supplier<Uni<Long>>> counts = List.of(
                () -> sales.read(session -> Customer.count("code", code)),
                () -> sales.work()
                        .query(COUNT, code)
                        .map(rows -> rows.iterator().next().getLong(0)),
                () -> Uni.createFrom()
                        .completionStage(pool.preparedQuery(COUNT)
                                .mapping(row -> row.getLong(0))
                                .execute(Tuple.of(code))
                                .toCompletionStage())
                        .map(rows -> rows.iterator().next()));

        assertThat(counts).allSatisfy(count -> {
            assertThat(Tenant.all().stream()
                            .map(tenant -> tenant.run(vertx, count).await().indefinitely()))
                    .containsExactly(1L, 0L);
            assertThatThrownBy(() -> VertxContextSupport.subscribeAndAwait(count))
                    .hasStackTraceContaining("This work has no tenant");
        });
    }
}
