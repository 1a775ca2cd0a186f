/** Receives an upload on disk, and splits it into its files. */
@NullMarked
package dev.forecheck.platform.imports.internal.upload;

import org.jspecify.annotations.NullMarked;
