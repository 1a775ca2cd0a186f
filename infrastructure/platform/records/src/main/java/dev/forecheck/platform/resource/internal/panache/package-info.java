/**
 * Applies a resource's rules, locks and audit trail to the writes that a context's own endpoints make through Panache.
 */
@NullMarked
package dev.forecheck.platform.resource.internal.panache;

import org.jspecify.annotations.NullMarked;
