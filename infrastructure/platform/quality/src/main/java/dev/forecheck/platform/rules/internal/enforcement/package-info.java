/** Applies the stored rules to every write. */
@NullMarked
package dev.forecheck.platform.rules.internal.enforcement;

import org.jspecify.annotations.NullMarked;
