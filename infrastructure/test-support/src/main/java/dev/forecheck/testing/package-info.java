@NullMarked
package dev.forecheck.testing;

import org.jspecify.annotations.NullMarked;
