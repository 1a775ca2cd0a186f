package dev.forecheck.platform.resource.internal.write;

/**
 * A validation fact which tells rules that stored records are being validated to report findings, and that nothing is
 * being written.
 */
public enum Review {
    OF_STORED
}
