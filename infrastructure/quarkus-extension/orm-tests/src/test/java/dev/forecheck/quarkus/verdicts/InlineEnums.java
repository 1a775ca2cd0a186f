package dev.forecheck.quarkus.verdicts;

import org.hibernate.boot.model.TypeContributions;
import org.hibernate.boot.model.TypeContributor;
import org.hibernate.service.ServiceRegistry;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.jdbc.EnumJdbcType;
import org.hibernate.type.descriptor.jdbc.spi.JdbcTypeRegistry;

/** Only PostgreSQL has named enum types. The other databases get their inline kind for the same mapping. */
public class InlineEnums implements TypeContributor {
    @Override
    public void contribute(TypeContributions types, ServiceRegistry services) {
        JdbcTypeRegistry registry = types.getTypeConfiguration().getJdbcTypeRegistry();
        if (registry.findDescriptor(SqlTypes.NAMED_ENUM) == null) {
            registry.addDescriptor(SqlTypes.NAMED_ENUM, EnumJdbcType.INSTANCE);
        }
    }
}
