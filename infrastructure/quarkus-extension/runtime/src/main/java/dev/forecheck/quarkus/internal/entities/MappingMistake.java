package dev.forecheck.quarkus.internal.entities;

/** Says why a rule does not fit its entity, and how to mend it. */
final class MappingMistake extends Exception {

    MappingMistake(String remedy) {
        super(remedy);
    }
}
