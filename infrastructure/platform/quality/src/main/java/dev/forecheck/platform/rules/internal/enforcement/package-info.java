/** Loads and compiles the stored rules, and applies them to every write. */
@NullMarked
package dev.forecheck.platform.rules.internal.enforcement;

import org.jspecify.annotations.NullMarked;
