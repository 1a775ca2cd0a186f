/**
 * This package runs Hibernate Validator over an input, and records the failures and the keys that it meets.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.constraints;

import org.jspecify.annotations.NullMarked;
