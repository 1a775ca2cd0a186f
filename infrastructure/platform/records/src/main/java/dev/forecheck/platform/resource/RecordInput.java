package dev.forecheck.platform.resource;

/** Marks a resource's input record, so that its context's stored rules apply to it. Its first component is the key. */
public interface RecordInput {}
