package dev.forecheck.quarkus.verdicts;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.hibernate.Filter;

/** A session in a transaction, as these tests need it from Hibernate ORM and Hibernate Reactive alike. */
public interface Store {
    Uni<Void> persist(Object entity);

    Uni<Void> remove(Object entity);

    <T> Uni<T> find(Class<T> entity, Object id);

    <T> T getReference(Class<T> entity, Object id);

    /** Its parameters are written as {@code ?1}, {@code ?2} and so on. */
    <T> Uni<List<T>> list(String hql, Class<T> type, Object... parameters);

    Uni<Integer> update(String hql, Object... parameters);

    Uni<Integer> execute(String sql);

    Filter enableFilter(String name);

    Uni<Void> flush();

    /** Lets the transaction end without storing anything. */
    void takeBack();
}
