package dev.forecheck.quarkus.verdicts;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;

/** The persistence unit of these tests. Each module that runs them has a bean of this type. */
public abstract class Database {
    /** For each table, those whose rows refer to it. */
    private static final Map<String, List<String>> REFERRING = Map.of(
            "Rack",
            List.of("Parcel", "Jar"),
            "Seat",
            List.of("Ticket"),
            "Locker",
            List.of("Ticket"),
            "Binned",
            List.of("Scrap"),
            "Login",
            List.of("Coupon"),
            "Team",
            List.of("Player"),
            "JoinedAnimal",
            List.of("JoinedDog", "JoinedCat"));

    /** Joins the open transaction, or else commits the work in a new one. */
    abstract <T> Uni<T> inTransaction(Function<Store, Uni<T>> work);

    /** Inserts the entity through a stateless session, and does the work in the same transaction. */
    abstract <T> Uni<T> afterStatelessInsert(Object entity, Supplier<Uni<T>> work);

    abstract <T> T await(Supplier<Uni<T>> work);

    boolean isPostgres() {
        return kind().equals("postgresql");
    }

    String kind() {
        return ConfigProvider.getConfig().getValue("quarkus.datasource.verdicts.db-kind", String.class);
    }

    /** Commits the work, and waits for it. */
    <T> T run(Function<Store, Uni<T>> work) {
        return await(() -> inTransaction(work));
    }

    void execute(String sql) {
        run(session -> session.execute(sql));
    }

    void insertUnlessPresent(String insert) {
        execute(
                kind().equals("mariadb")
                        ? insert.replaceFirst("insert", "insert ignore")
                        : isPostgres() ? insert + " on conflict do nothing" : insert.replaceFirst("insert", "merge"));
    }

    /** @param tables with commas between them */
    void empty(String tables) {
        List<String> all = Stream.of(tables.split(", "))
                .flatMap(table -> Stream.concat(REFERRING.getOrDefault(table, List.of()).stream(), Stream.of(table)))
                .toList();
        if (all.contains("Player")) {
            execute("update Player set mentor_licence = null");
        }
        all.forEach(table -> execute("delete from " + table));
    }

    <T> List<T> list(String hql, Class<T> type) {
        return run(session -> session.list(hql, type));
    }

    <T> T stored(T entity) {
        return run(session -> session.persist(entity).replaceWith(entity));
    }
}
