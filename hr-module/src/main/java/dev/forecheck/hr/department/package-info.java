@NullMarked
package dev.forecheck.hr.department;

import org.jspecify.annotations.NullMarked;
