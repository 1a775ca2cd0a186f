/** Reports a refusal as Bean Validation does, for an application that keeps its error contract. */
@NullMarked
package dev.forecheck.validation.internal.compatible;

import org.jspecify.annotations.NullMarked;
