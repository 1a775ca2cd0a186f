/** Maps entities to the SQL of lookups and writes, and holds the annotations that a resource's entity may have. */
@NullMarked
package dev.forecheck.platform.storage;

import org.jspecify.annotations.NullMarked;
