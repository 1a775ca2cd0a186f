package dev.forecheck.quarkus.internal.entities;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.metamodel.mapping.CompositeIdentifierMapping;
import org.hibernate.metamodel.mapping.EmbeddableMappingType;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.EntityIdentifierMapping;
import org.hibernate.metamodel.mapping.EntityValuedModelPart;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.persister.entity.EntityPersister;

/** Assembles the values of an id's columns into the id object by which Hibernate finds the entity. */
final class EntityIds {
    private final Map<String, Object> byPath = new HashMap<>();
    private final SessionImplementor session;

    private EntityIds(SessionImplementor session) {
        this.session = session;
    }

    static Object of(Class<?> entity, List<?> values, SessionImplementor session) {
        EntityIds ids = new EntityIds(session);
        List<KeyColumn> columns = MappedField.idOf(entity).columns();
        for (int column = 0; column < columns.size(); column++) {
            ids.byPath.put(columns.get(column).path(), values.get(column));
        }
        return ids.id(session.getFactory().getMappingMetamodel().getEntityDescriptor(entity), "");
    }

    private Object id(EntityPersister entity, String prefix) {
        EntityIdentifierMapping id = entity.getIdentifierMapping();
        String name = id.getAttributeName();
        if (!(id instanceof CompositeIdentifierMapping composite)) {
            return basic(prefix + name);
        }
        // The parts of an @IdClass are attributes of the entity itself, so their paths get no further prefix.
        return embeddable(composite.getMappedIdEmbeddableTypeDescriptor(), name == null ? prefix : prefix + name + ".");
    }

    private Object embeddable(EmbeddableMappingType type, String prefix) {
        Object[] parts = new Object[type.getNumberOfAttributeMappings()];
        type.forEachAttributeMapping((index, part) -> parts[index] = part(part, prefix + part.getAttributeName()));
        return type.getRepresentationStrategy().getInstantiator().instantiate(() -> parts);
    }

    private Object part(ModelPart part, String path) {
        if (part instanceof EntityValuedModelPart association) {
            EntityPersister target = association.getEntityMappingType().getEntityPersister();
            return target.instantiate(id(target, path + "."), session);
        }
        return part instanceof EmbeddableValuedModelPart embedded
                ? embeddable(embedded.getEmbeddableTypeDescriptor(), path + ".")
                : basic(path);
    }

    /**
     * Returns the value of the id column at or below this path. The column's path may be longer, because an id class
     * has a basic value where the entity has an association.
     */
    private Object basic(String path) {
        return byPath.entrySet().stream()
                .filter(column -> (column.getKey() + ".").startsWith(path + "."))
                .findFirst()
                .orElseThrow()
                .getValue();
    }
}
