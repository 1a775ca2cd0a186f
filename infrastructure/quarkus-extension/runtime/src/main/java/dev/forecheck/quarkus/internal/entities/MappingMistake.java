package dev.forecheck.quarkus.internal.entities;

/** An exception whose message says why a rule does not fit its entity, and how to fix it. */
final class MappingMistake extends Exception {

    MappingMistake(String remedy) {
        super(remedy);
    }
}
