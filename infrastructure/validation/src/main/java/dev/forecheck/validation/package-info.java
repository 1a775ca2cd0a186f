/**
 * This package is the API of the validation library, which validates inputs against stored data that it loads in
 * batches. Start with {@link dev.forecheck.validation.Validated} or {@link dev.forecheck.validation.ValidationEngine}.
 */
@NullMarked
package dev.forecheck.validation;

import org.jspecify.annotations.NullMarked;
