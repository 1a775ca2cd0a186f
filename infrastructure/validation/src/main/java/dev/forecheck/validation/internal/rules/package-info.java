/**
 * This package describes the rules that need stored data, and resolves the lookup or entity behind each.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.rules;

import org.jspecify.annotations.NullMarked;
