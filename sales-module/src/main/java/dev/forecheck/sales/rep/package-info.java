@NullMarked
package dev.forecheck.sales.rep;

import org.jspecify.annotations.NullMarked;
