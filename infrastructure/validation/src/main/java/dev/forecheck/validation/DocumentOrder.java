package dev.forecheck.validation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts violations: parameters, then as their values stand in the document, absent members last. */
final class DocumentOrder {
    private final @Nullable JsonNode document;
    private final IdentityHashMap<JsonNode, Map<String, Integer>> positions = new IdentityHashMap<>();

    private DocumentOrder(@Nullable JsonNode document) {
        this.document = document;
    }

    static List<Violation> sorted(List<Violation> violations, @Nullable JsonNode document) {
        if (violations.size() < 2) {
            return violations;
        }
        DocumentOrder order = new DocumentOrder(document);
        return violations.stream()
                .map(violation -> Map.entry(order.rank(violation.location()), violation))
                .sorted((a, b) -> Arrays.compare(a.getKey(), b.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private int[] rank(Location location) {
        if (location.parameter() != null) {
            return new int[] {0, location.ordinal()};
        }
        IntStream.Builder rank = IntStream.builder().add(1);
        JsonNode node = document;
        for (Location step : location.steps()) {
            if (node != null && node.isObject()) {
                rank.add(members(node).getOrDefault(step.segment(), node.size() + step.ordinal()));
                node = node.get(step.segment());
            } else {
                int index = step.segment().matches("\\d{1,9}") ? Integer.parseInt(step.segment()) : step.ordinal();
                rank.add(index);
                node = node == null ? null : node.get(index);
            }
        }
        return rank.build().toArray();
    }

    private Map<String, Integer> members(JsonNode object) {
        return positions.computeIfAbsent(object, node -> {
            Map<String, Integer> members = new HashMap<>();
            node.fieldNames().forEachRemaining(name -> members.put(name, members.size()));
            return members;
        });
    }
}
