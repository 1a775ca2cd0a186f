package dev.forecheck.quarkus.internal.entities;

import dev.forecheck.quarkus.internal.entities.DeclaredConstraint.ConstraintKind;
import dev.forecheck.validation.internal.model.EntityField;
import dev.forecheck.validation.internal.model.MappedConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.Component;
import org.hibernate.mapping.Index;
import org.hibernate.mapping.Join;
import org.hibernate.mapping.PersistentClass;
import org.hibernate.mapping.Property;
import org.hibernate.mapping.Selectable;
import org.hibernate.mapping.Table;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;
import org.jspecify.annotations.Nullable;

/**
 * Records the unique constraints and foreign keys that a persistence unit declares. Hibernate exposes them only while
 * the unit starts.
 */
public final class ConstraintReader implements Integrator {

    /** One of an entity's tables, with the list to which its constraints are added. */
    private record EntityTable(PersistentClass entity, Table table, List<DeclaredConstraint> found) {

        void read() {
            if (table.hasPrimaryKey()) {
                add(
                        ConstraintKind.PRIMARY_KEY,
                        table.getPrimaryKey().getName(),
                        table.getPrimaryKey().getColumns());
            }
            table.getColumns().stream()
                    .filter(Column::isUnique)
                    .forEach(column -> add(ConstraintKind.UNIQUE, column.getUniqueKeyName(), List.of(column)));
            table.getUniqueKeys().values().forEach(key -> add(ConstraintKind.UNIQUE, key.getName(), key.getColumns()));
            table.getIndexes().values().stream()
                    .filter(Index::isUnique)
                    .forEach(index -> add(ConstraintKind.UNIQUE, index.getName(), index.getSelectables()));
            table.getForeignKeyCollection()
                    .forEach(key -> add(ConstraintKind.FOREIGN_KEY, key.getName(), key.getColumns()));
        }

        private void add(ConstraintKind kind, @Nullable String name, List<? extends Selectable> columns) {
            List<EntityField> fields = new ArrayList<>();
            Component idClass = entity.getIdentifierMapper();
            Stream.of(
                            idClass == null
                                    ? Stream.ofNullable(entity.getIdentifierProperty())
                                    : idClass.getProperties().stream(),
                            entity.getPropertyClosure().stream().filter(property -> !property.isSynthetic()))
                    .flatMap(properties -> properties)
                    .forEach(property -> addFields(property, property.getName(), columns, fields));
            List<String> names = columns.stream()
                    .map(column -> column instanceof Column plain ? plain.getName() : column.getText())
                    .toList();
            found.add(new DeclaredConstraint(
                    kind, name, table.getName(), names, new MappedConstraint(entity.getMappedClass(), fields)));
        }

        private void addFields(
                Property property, String path, List<? extends Selectable> columns, List<EntityField> fields) {
            if (property.getValue() instanceof Component embedded) {
                embedded.getProperties().forEach(part -> addFields(part, path + "." + part.getName(), columns, fields));
            } else if (property.getSelectables().stream().anyMatch(columns::contains)) {
                MappedField.tryResolve(entity.getMappedClass(), path).ifPresent(fields::add);
            }
        }
    }

    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor unit) {
        List<DeclaredConstraint> found = new ArrayList<>();
        for (PersistentClass entity : metadata.getEntityBindings()) {
            if (entity.getMappedClass() != null) {
                Stream.concat(
                                entity.getTableClosure().stream(),
                                entity.getJoinClosure().stream().map(Join::getTable))
                        .distinct()
                        .forEach(table -> new EntityTable(entity, table, found).read());
            }
        }
        DeclaredConstraint.BY_UNIT.put(unit, found);
    }

    @Override
    public void disintegrate(SessionFactoryImplementor unit, SessionFactoryServiceRegistry services) {
        DeclaredConstraint.BY_UNIT.remove(unit);
    }
}
