/** Holds what an operator can set, and explains a start that fails. */
@NullMarked
package dev.forecheck.platform.settings;

import org.jspecify.annotations.NullMarked;
