/** Lets an entity mark its personal fields, which an admin can then erase from a record and from every copy of it. */
@NullMarked
package dev.forecheck.platform.erasure;

import org.jspecify.annotations.NullMarked;
