@NullMarked
package dev.forecheck.hr;

import org.jspecify.annotations.NullMarked;
