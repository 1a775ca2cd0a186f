package dev.forecheck.platform.storage;

import jakarta.persistence.Id;
import org.hibernate.metamodel.mapping.AttributeMapping;
import org.hibernate.metamodel.mapping.BasicValuedModelPart;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Verifies that Hibernate maps an entity in the way that {@link Table} assumes, so that Hibernate and the platform's
 * own SQL read and write the same data.
 */
final class MappingCheck {
    private MappingCheck() {}

    static void verify(EntityPersister mapped) {
        if (mapped.isVersioned()
                || mapped.isInherited()
                || mapped.hasSubclasses()
                || mapped.getSoftDeleteMapping() != null) {
            throw Table.unsupportedMapping(
                    mapped.getMappedClass(), "it has @Version, @SoftDelete or a hierarchy of entities");
        }
        verify(mapped.getMappedClass(), mapped);
    }

    private static void verify(Class<?> type, ModelPartContainer mapped) {
        for (Attribute attribute : Attribute.of(type)) {
            ModelPart part = mapped.findSubPart(attribute.name(), null);
            if (part instanceof PluralAttributeMapping lines
                    && lines.getElementDescriptor() instanceof ModelPartContainer line) {
                verify(attribute.lineType().orElseThrow(), line);
            } else if (!(part instanceof BasicValuedModelPart column)
                    || !column.getSelectionExpression().equalsIgnoreCase(attribute.column())
                    || column.getJdbcMapping().getValueConverter() != null
                    || (part instanceof AttributeMapping own && own.getGenerator() != null && !attribute.has(Id.class))
                    || (attribute.type().isEnum()
                            && column.getJdbcMapping().getJdbcType().isInteger())) {
                throw Table.unsupportedMapping(
                        type,
                        attribute.name() + " must be the plain column " + attribute.column()
                                + ", without formula, converter or generator. An enum needs @Enumerated(STRING)");
            }
        }
    }
}
