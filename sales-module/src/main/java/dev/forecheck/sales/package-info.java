@NullMarked
package dev.forecheck.sales;

import org.jspecify.annotations.NullMarked;
