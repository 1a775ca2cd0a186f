package dev.forecheck.quarkus.verdicts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded random choices, and the JSON that is made of them. */
final class Draw {
    private final Random random;

    Draw(long seed) {
        this.random = new Random(seed);
    }

    /** A JSON object, from names and values in turn. */
    static Map<String, Object> object(Object... members) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int index = 0; index < members.length; index += 2) {
            object.put((String) members[index], members[index + 1]);
        }
        return object;
    }

    static Map<String, Object> input(Class<? extends Write> type, Object... members) {
        Map<String, Object> input = object("@type", type.getName());
        input.putAll(object(members));
        return input;
    }

    Object oneOf(Object... choices) {
        return from(Arrays.asList(choices));
    }

    <T> T from(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    /** One to three items. */
    <T> List<T> some(Supplier<T> item) {
        return Stream.generate(item).limit(1 + random.nextInt(3)).toList();
    }
}
