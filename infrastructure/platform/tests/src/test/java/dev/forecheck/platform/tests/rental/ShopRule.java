package dev.forecheck.platform.tests.rental;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.rules.RuleResource;
import dev.forecheck.platform.rules.StoredRule;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(schema = Shop.NAME, name = "rules")
public class ShopRule extends StoredRule {
    @Singleton
    static class Rules extends RuleResource<ShopRule> {
        Rules(Contexts contexts) {
            super(contexts, ShopRule.class);
        }
    }
}
