@NullMarked
package dev.forecheck.sales.order;

import org.jspecify.annotations.NullMarked;
