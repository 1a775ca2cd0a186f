package dev.forecheck.platform.resource;

/**
 * Marks the Java record that is a resource's input, so that the stored rules of its context apply to it. The first
 * component of that record must be the key.
 */
public interface RecordInput {}
