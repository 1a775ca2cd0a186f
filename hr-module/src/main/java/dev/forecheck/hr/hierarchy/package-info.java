@NullMarked
package dev.forecheck.hr.hierarchy;

import org.jspecify.annotations.NullMarked;
