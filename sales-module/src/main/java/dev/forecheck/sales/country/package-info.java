@NullMarked
package dev.forecheck.sales.country;

import org.jspecify.annotations.NullMarked;
