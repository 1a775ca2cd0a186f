/** Validates a rule that an administrator is writing. */
@NullMarked
package dev.forecheck.platform.rules.internal.checks;

import org.jspecify.annotations.NullMarked;
