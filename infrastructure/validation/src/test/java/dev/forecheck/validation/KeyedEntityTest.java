package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyedEntityTest {
    private final Shop alfki = new Shop("ALFKI", "Hello@example.com", true);

    record Shop(String code, String email, boolean closed) implements KeyedEntity {
        @Override
        public String key() {
            return code;
        }
    }

    interface ShopsByCode extends Lookup<String, Shop> {}

    record Sale(@Exists(entity = Shop.class) String shop) {}

    record NewShop(
            @Unique(entity = Shop.class) String code,
            @Unique(entity = Shop.class) String email) {}

    static class OpenShopRule implements AsyncValidator<Sale, Found<String, Shop>> {
        @Override
        public Uni<Found<String, Shop>> preload(List<Sale> sales, Lookups lookups) {
            return lookups.loadEntities(Shop.class, sales, Sale::shop);
        }

        @Override
        public void check(Sale sale, Found<String, Shop> shops, Violations violations) {
            Shop shop = shops.get(sale.shop());
            if (shop != null && shop.closed()) {
                violations.add(Violation.error("closed"), "shop");
            }
        }
    }

    @Test
    void aKitFindsStoredEntitiesByKeyAndByFieldInAnySpelling() {
        ValidationKit kit = ValidationKit.of(new OpenShopRule()).storing(alfki);

        assertThat(kit.check(new Sale("alfki"))).containsExactly("/shop closed");
        assertThat(kit.check(new Sale("other"))).containsExactly("/shop not_found");
        assertThat(kit.check(new NewShop("alfki", "hello@EXAMPLE.com")))
                .containsExactly("/code not_unique", "/email not_unique");
        assertThat(kit.check(new NewShop("other", "other@example.com"))).isEmpty();
    }

    @Test
    void aLookupClassOfTheEntityAnswersItsRulesInOneCall() {
        ValidationKit kit = ValidationKit.of(new OpenShopRule()).with(ShopsByCode.class, Map.of("ALFKI", alfki));

        assertThat(kit.check(new Sale("alfki"))).containsExactly("/shop closed");
        assertThat(kit.calls(ShopsByCode.class)).isEqualTo(1);
        assertThat(kit.check(new NewShop("ALFKI", null))).containsExactly("/code not_unique");
    }
}
