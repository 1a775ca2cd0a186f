/** Not API: it changes without notice. */
@NullMarked
package dev.forecheck.quarkus.internal.openapi;

import org.jspecify.annotations.NullMarked;
