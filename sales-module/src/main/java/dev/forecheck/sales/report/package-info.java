@NullMarked
package dev.forecheck.sales.report;

import org.jspecify.annotations.NullMarked;
