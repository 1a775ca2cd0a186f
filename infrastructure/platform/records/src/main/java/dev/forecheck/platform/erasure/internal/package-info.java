/** Serves the erase route, which removes personal values from a record, its audit entries and stored answers. */
@NullMarked
package dev.forecheck.platform.erasure.internal;

import org.jspecify.annotations.NullMarked;
