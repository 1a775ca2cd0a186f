package peer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.persistence.EntityManager;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
class OrderStore {
    private final EntityManager entities;
    private final ObjectMapper mapper;

    OrderStore(EntityManager entities, ObjectMapper mapper) {
        this.entities = entities;
        this.mapper = mapper;
    }

    /** Stores the order with its audit entry, and returns its JSON. */
    @Transactional
    public String store(Order order) throws JsonProcessingException {
        order.number = "SO-"
                + entities.createNativeQuery("select nextval('sales.order_numbers')")
                        .getSingleResult();
        order.foldedKey = Peer.fold(order.number);
        order.search = order.foldedKey + " " + Peer.fold(order.customer);
        entities.persist(order);
        String json = mapper.writeValueAsString(order);
        entities.createNativeQuery(
                        "insert into sales.audit (caller, action, resource, folded_key, record_key, after) values ('admin', 'create', 'orders', ?, ?, ?)")
                .setParameter(1, order.foldedKey)
                .setParameter(2, order.number)
                .setParameter(3, json)
                .executeUpdate();
        return json;
    }
}
