@NullMarked
package dev.forecheck.sales.customer;

import org.jspecify.annotations.NullMarked;
