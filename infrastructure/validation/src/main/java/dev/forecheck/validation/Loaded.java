package dev.forecheck.validation;

/** What a run has loaded, whoever asked for it. Reading it never queries. */
public interface Loaded {

    <K, V> Found<K, V> found(Class<? extends Lookup<K, V>> lookup);
}
