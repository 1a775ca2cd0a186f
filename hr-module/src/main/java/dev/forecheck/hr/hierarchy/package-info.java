/** This package prevents cycles in the hierarchies of departments and of managers. */
@NullMarked
package dev.forecheck.hr.hierarchy;

import org.jspecify.annotations.NullMarked;
