/** This package stores and validates departments, their hierarchy and their managers. */
@NullMarked
package dev.forecheck.hr.department;

import org.jspecify.annotations.NullMarked;
