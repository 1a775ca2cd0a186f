/** Receives the body of an import request on disk, and splits it into the files that it contains. */
@NullMarked
package dev.forecheck.platform.imports.internal.upload;

import org.jspecify.annotations.NullMarked;
