package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.internal.loading.EntityLookups;
import dev.forecheck.validation.internal.model.EntityKey;
import io.quarkus.arc.ClientProxy;
import io.quarkus.arc.InjectableInstance;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.jdbc.spi.JdbcServices;
import org.hibernate.reactive.common.spi.Implementor;
import org.hibernate.reactive.mutiny.Mutiny;

/** Looks each entity up in its own persistence unit. */
@Singleton
public class ReactiveEntityLookups implements EntityLookups {
    private final InjectableInstance<Mutiny.SessionFactory> units;
    private final SafeContext context;

    ReactiveEntityLookups(@Any InjectableInstance<Mutiny.SessionFactory> units, SafeContext context) {
        this.units = units;
        this.context = context;
    }

    @Override
    public Lookup<Object, Object> of(EntityKey key) {
        Mutiny.SessionFactory unit = unitsOf(key).get(0);
        JdbcServices database =
                ((Implementor) ClientProxy.unwrap(unit)).getServiceRegistry().requireService(JdbcServices.class);
        return new EntityQuery((EntityColumns) key, unit, context, database.getDialect() instanceof PostgreSQLDialect);
    }

    @Override
    public Optional<String> objection(EntityKey key) {
        int count = unitsOf(key).size();
        return count == 1
                ? Optional.empty()
                : Optional.of(key.entity().getSimpleName() + " is in " + count
                        + " active reactive persistence units; put it in one, or name a lookup class");
    }

    private List<Mutiny.SessionFactory> unitsOf(EntityKey key) {
        return units.listActive().stream()
                .filter(unit ->
                        unit.getMetamodel().getEntities().stream().anyMatch(type -> type.getJavaType() == key.entity()))
                .toList();
    }
}
