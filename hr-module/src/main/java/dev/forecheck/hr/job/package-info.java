/** This package stores and validates jobs and their salary bands. */
@NullMarked
package dev.forecheck.hr.job;

import org.jspecify.annotations.NullMarked;
