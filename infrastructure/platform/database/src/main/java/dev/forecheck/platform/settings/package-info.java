/** Holds the operator's settings, and prints the cause when startup fails. */
@NullMarked
package dev.forecheck.platform.settings;

import org.jspecify.annotations.NullMarked;
