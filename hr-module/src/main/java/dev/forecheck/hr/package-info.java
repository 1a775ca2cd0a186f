/**
 * The HR context keeps employees, departments, jobs and leave. This package holds its database access, its base entity
 * and the staff directory that it offers to other contexts.
 */
@NullMarked
package dev.forecheck.hr;

import org.jspecify.annotations.NullMarked;
