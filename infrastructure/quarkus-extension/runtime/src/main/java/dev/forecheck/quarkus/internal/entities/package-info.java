/** Rules on entities, with no lookup class. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.quarkus.internal.entities;

import org.jspecify.annotations.NullMarked;
