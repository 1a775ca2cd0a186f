package dev.forecheck.platform.tests.rental;

import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.Code;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import dev.forecheck.platform.resource.Text;
import dev.forecheck.platform.storage.Searched;
import dev.forecheck.validation.Unique;
import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;

@Entity
@Table(schema = Shop.NAME, name = "tools")
public class Tool extends ShopRecord {
    String tag;

    @Searched
    String name;

    BigDecimal rate;
    String category;

    @Override
    public String key() {
        return tag;
    }

    public record Input(
            @NotBlank @Code @Unique(entity = Tool.class) String tag,
            @NotBlank @Text String name,
            @NotNull @Digits(integer = 6, fraction = 4) BigDecimal rate,
            @Text String category)
            implements RecordInput {}

    @Singleton
    static class Tools extends Resource<Tool, Input> {
        Tools(Contexts contexts) {
            super(contexts, "tools", Tool.class, Input.class);
        }
    }
}
