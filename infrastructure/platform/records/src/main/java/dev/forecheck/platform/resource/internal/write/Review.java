package dev.forecheck.platform.resource.internal.write;

/** This fact tells rules that stored records are being validated for findings, and that nothing is being written. */
public enum Review {
    OF_STORED
}
