/** Lets Jackson bind a document, and collects every error with its place. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.validation.internal.binding;

import org.jspecify.annotations.NullMarked;
