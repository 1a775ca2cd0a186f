@NullMarked
package dev.forecheck.hr.leave;

import org.jspecify.annotations.NullMarked;
