package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.verdicts.Draw.input;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.ValidationEngine;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.ParamDef;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.SoftDelete;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A row that Hibernate hides holds its value exactly if an index still has it. */
@QuarkusTest
class HiddenRowsTest extends Oracle {

    @Entity(name = "Binned")
    @SoftDelete
    public static class Binned extends Row implements Write {
        @Unique
        @Column(unique = true)
        public String name;
    }

    /** Its index leaves deleted rows out. */
    @Entity(name = "Recycled")
    @SoftDelete
    public static class Recycled extends Row implements Write {
        @Unique
        public String name;
    }

    @Entity(name = "Flagged")
    @SQLRestriction("not deleted")
    public static class Flagged extends Row implements Write {
        @Unique
        @Column(unique = true)
        public String name;

        public boolean deleted;
    }

    /** Its index also has the column that a deletion changes. */
    @Entity(name = "Stamped")
    @SQLRestriction("deletion = 0")
    public static class Stamped extends Row implements Write {
        @Unique
        public String name;

        public long deletion;
    }

    @Entity(name = "Scrap")
    @SoftDelete
    @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"bin_id", "name"}))
    public static class Scrap extends Row {
        public String name;

        @ManyToOne
        public Binned bin;
    }

    public record ScrapInput(
            @Unique(entity = Scrap.class, scope = "binId") String name, Long binId) implements Write {
        @Override
        public Uni<?> store(Store session) {
            Scrap scrap = new Scrap();
            scrap.name = name;
            scrap.bin = binId == null ? null : session.getReference(Binned.class, binId);
            return session.persist(scrap);
        }
    }

    @Entity(name = "Memo")
    @FilterDef(name = "office", parameters = @ParamDef(name = "office", type = String.class))
    @Filter(name = "office", condition = "office = :office")
    public static class Memo extends Row {
        public String office;
        public String title;
    }

    record MemoReference(
            @Exists(entity = Memo.class, field = "title") String title) {}

    record BinReference(@Exists(entity = Binned.class) Long id) {}

    @Inject
    ValidationEngine engine;

    @TestFactory
    Stream<DynamicTest> aDeletedRowHoldsItsValueIfTheIndexHasIt() {
        return Stream.of(
                deleting(Binned.class, "deleted = true"),
                deleting(Recycled.class, "deleted = true"),
                deleting(Flagged.class, "deleted = true"),
                deleting(Stamped.class, "deletion = id"),
                agrees("within a scope that can be deleted too", "Binned, Scrap", draw -> {
                    database.insertUnlessPresent("insert into Binned (id, deleted) values (-1, false), (-2, false)");
                    database.execute("update Scrap set deleted = true where name = 'a'");
                    return draw.some(() ->
                            input(ScrapInput.class, "name", draw.oneOf("a", "b"), "binId", draw.oneOf(-1, -2, null)));
                }));
    }

    @Test
    void aDeletedRowCannotBeReferredTo() {
        Long id = database.stored(new Binned()).id;
        assertThat(database.await(() -> engine.validate(new BinReference(id))).errors())
                .isEmpty();

        database.execute("update Binned set deleted = true");

        assertThat(database.await(() -> engine.validate(new BinReference(id))).errors())
                .hasToString("[/id not_found]");
    }

    @Test
    void theSessionsFiltersApply() {
        database.execute("insert into Memo (id, office, title) values (1, 'north', 'Ours'), (2, 'south', 'Theirs')");

        List<Report<MemoReference>> reports = database.run(session -> {
            session.enableFilter("office").setParameter("office", "north");
            return engine.validateAll(List.of(new MemoReference("Ours"), new MemoReference("Theirs")));
        });

        assertThat(reports).extracting(Report::valid).containsExactly(true, false);
    }

    private DynamicTest deleting(Class<? extends Write> entity, String deletion) {
        String table = entity.getSimpleName();
        return agrees(table, table, draw -> {
            database.execute("update " + table + " set " + deletion + " where name in ('a', 'b', 'c')");
            return draw.some(() -> input(entity, "name", draw.oneOf("a", "b", "c", "d", "e")));
        });
    }
}
