/**
 * Serves findings, which are the errors and warnings that the current rules report for records that are already stored.
 */
@NullMarked
package dev.forecheck.platform.findings;

import org.jspecify.annotations.NullMarked;
