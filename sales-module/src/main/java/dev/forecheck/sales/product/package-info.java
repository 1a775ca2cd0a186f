@NullMarked
package dev.forecheck.sales.product;

import org.jspecify.annotations.NullMarked;
