package dev.forecheck.hr;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.rules.RuleResource;
import dev.forecheck.platform.rules.StoredRule;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(schema = Hr.NAME, name = "rules")
public class HrRule extends StoredRule {

    @Singleton
    static class Rules extends RuleResource<HrRule> {
        Rules(Contexts contexts) {
            super(contexts, HrRule.class);
        }
    }
}
