/** This package has the read-only endpoints that report on revenue and on the use of credit limits. */
@NullMarked
package dev.forecheck.sales.report;

import org.jspecify.annotations.NullMarked;
