/** Serves a context's audit trail. The entries are not written here, but by the statements that change records. */
@NullMarked
package dev.forecheck.platform.audit;

import org.jspecify.annotations.NullMarked;
