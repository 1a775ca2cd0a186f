/** Which company a piece of work belongs to. */
@NullMarked
package dev.forecheck.platform.tenants;

import org.jspecify.annotations.NullMarked;
