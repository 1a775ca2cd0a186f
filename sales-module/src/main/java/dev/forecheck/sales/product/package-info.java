/** This package stores and validates products and their list prices. */
@NullMarked
package dev.forecheck.sales.product;

import org.jspecify.annotations.NullMarked;
