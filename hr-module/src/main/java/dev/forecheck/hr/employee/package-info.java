/** This package stores employees, and validates their dates, salaries and managers. */
@NullMarked
package dev.forecheck.hr.employee;

import org.jspecify.annotations.NullMarked;
