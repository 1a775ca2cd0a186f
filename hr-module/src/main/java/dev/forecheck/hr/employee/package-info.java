@NullMarked
package dev.forecheck.hr.employee;

import org.jspecify.annotations.NullMarked;
