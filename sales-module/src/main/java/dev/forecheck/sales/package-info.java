/** The sales context keeps customers, products and orders. This package holds its database access and base entity. */
@NullMarked
package dev.forecheck.sales;

import org.jspecify.annotations.NullMarked;
