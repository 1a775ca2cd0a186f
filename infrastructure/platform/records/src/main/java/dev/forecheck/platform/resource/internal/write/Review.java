package dev.forecheck.platform.resource.internal.write;

/**
 * Marks a validation run that only checks stored records against the current rules in order to report their errors and
 * warnings. It is passed to the rules as a fact, and tells them that nothing is being written.
 */
public enum Review {
    OF_STORED
}
