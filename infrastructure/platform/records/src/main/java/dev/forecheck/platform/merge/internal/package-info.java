/** Serves the merge route: it moves the references, fills the empty fields and deletes the duplicate. */
@NullMarked
package dev.forecheck.platform.merge.internal;

import org.jspecify.annotations.NullMarked;
