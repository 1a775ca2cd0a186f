/**
 * This package says where a violation is, both as a JSON Pointer and as a Bean Validation path.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.location;

import org.jspecify.annotations.NullMarked;
