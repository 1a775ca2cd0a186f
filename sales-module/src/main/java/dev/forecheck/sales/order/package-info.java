/** This package stores, prices and validates orders, and defines their life cycle from draft to payment. */
@NullMarked
package dev.forecheck.sales.order;

import org.jspecify.annotations.NullMarked;
