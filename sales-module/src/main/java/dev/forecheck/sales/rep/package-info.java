/** This package declares what sales needs to know about sales reps, and validates the rep of a customer or an order. */
@NullMarked
package dev.forecheck.sales.rep;

import org.jspecify.annotations.NullMarked;
