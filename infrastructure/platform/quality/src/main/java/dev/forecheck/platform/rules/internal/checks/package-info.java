/** Validates a stored rule while an administrator creates or changes it. */
@NullMarked
package dev.forecheck.platform.rules.internal.checks;

import org.jspecify.annotations.NullMarked;
