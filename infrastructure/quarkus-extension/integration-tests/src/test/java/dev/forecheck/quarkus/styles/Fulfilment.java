package dev.forecheck.quarkus.styles;

import io.smallrye.mutiny.Uni;
import jakarta.persistence.criteria.Order;

public class Fulfilment implements Contract {
    @Override
    public Uni<String> add(Note note) {
        return note.writeLater();
    }

    @Override
    public Uni<String> list(Integer limit, Order order) {
        return Uni.createFrom().item("limit " + limit);
    }
}
