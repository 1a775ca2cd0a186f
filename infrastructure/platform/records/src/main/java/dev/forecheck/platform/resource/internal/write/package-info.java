/** Validates and stores records. Every write of a resource goes through its {@link dev.forecheck.platform.resource.internal.write.WritePath}. */
@NullMarked
package dev.forecheck.platform.resource.internal.write;

import org.jspecify.annotations.NullMarked;
