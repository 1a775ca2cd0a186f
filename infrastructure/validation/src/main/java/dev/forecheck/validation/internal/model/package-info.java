/**
 * This package reads and holds the validation metadata of classes, methods and entity mappings.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.model;

import org.jspecify.annotations.NullMarked;
