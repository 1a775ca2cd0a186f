package dev.forecheck.sales;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.rules.RuleResource;
import dev.forecheck.platform.rules.StoredRule;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(schema = Sales.NAME, name = "rules")
public class SalesRule extends StoredRule {

    @Singleton
    static class Rules extends RuleResource<SalesRule> {
        Rules(Contexts contexts) {
            super(contexts, SalesRule.class);
        }
    }
}
