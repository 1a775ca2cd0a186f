/** What the library knows of classes, methods and places. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.validation.internal.model;

import org.jspecify.annotations.NullMarked;
