package dev.forecheck.platform.tests.tenants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecheck.platform.tenants.Tenant;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.platform.tests.rental.Member;
import dev.forecheck.platform.tests.rental.Shop;
import io.quarkus.reactive.datasource.ReactiveDataSource;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Tuple;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** This test covers work that no request has asked for. */
@QuarkusTest
@Tag("slow")
class TenantWorkTest extends PlatformTest {
    private static final String COUNT = "select count(*) from rental.members where code = $1";

    @Inject
    Shop shop;

    @Inject
    Vertx vertx;

    @Inject
    @ReactiveDataSource(Shop.NAME)
    Pool pool;

    @Test
    void itReachesTheTenantThatItNamesAndFailsWithoutOne() {
        String code = given.member("");
        List<Supplier<Uni<Long>>> counts = List.of(
                () -> shop.read(session -> Member.count("code", code)),
                () -> shop.work()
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
