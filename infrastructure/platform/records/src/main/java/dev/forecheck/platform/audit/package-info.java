/** Serves a context's audit trail. The statements that change records write its entries. */
@NullMarked
package dev.forecheck.platform.audit;

import org.jspecify.annotations.NullMarked;
