/** Holds the built-in rules that apply to every resource. */
@NullMarked
package dev.forecheck.platform.resource.internal.checks;

import org.jspecify.annotations.NullMarked;
