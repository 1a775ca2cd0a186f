@NullMarked
package dev.forecheck.hr.job;

import org.jspecify.annotations.NullMarked;
