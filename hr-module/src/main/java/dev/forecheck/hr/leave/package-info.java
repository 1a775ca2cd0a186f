/** This package stores and validates leave requests and holidays, and counts leave against the annual allowance. */
@NullMarked
package dev.forecheck.hr.leave;

import org.jspecify.annotations.NullMarked;
