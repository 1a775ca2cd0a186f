package dev.forecheck.sales.country;

import dev.forecheck.platform.access.Level;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.resource.RecordInput;
import dev.forecheck.platform.resource.Resource;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
class CountryResource extends Resource<Country, CountryResource.Fields> {

    record Fields(String code, String name) implements RecordInput {}

    CountryResource(Contexts contexts) {
        super(contexts, "countries", Country.class, Fields.class);
    }

    @Override
    public Optional<Level> writeLevel() {
        return Optional.empty();
    }
}
