package dev.forecheck.differential.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The dice for one document, and the places of the faults that were put into it. */
final class Draw {
    final List<String> broken = new ArrayList<>();
    final List<String> unbound = new ArrayList<>();

    private final Random random;
    private final double breaking;
    private final double garbling;

    Draw(Random random, double breaking, double garbling) {
        this.random = random;
        this.breaking = breaking;
        this.garbling = garbling;
    }

    boolean breaks(String place) {
        return chance(breaking) && broken.add(place);
    }

    boolean garbles(String place) {
        return chance(garbling) && unbound.add(place);
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** One of the choices between bars. A hash sign becomes a large random number, to keep the elements of a set apart. */
    String pick(String choices) {
        String[] all = choices.split("\\|");
        return all[below(all.length)].replace("#", Integer.toString(1 + below(1_000_000)));
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    Draw faultless() {
        return new Draw(random, 0, 0);
    }
}
