/** Holds the rules that every resource has. */
@NullMarked
package dev.forecheck.platform.resource.internal.checks;

import org.jspecify.annotations.NullMarked;
