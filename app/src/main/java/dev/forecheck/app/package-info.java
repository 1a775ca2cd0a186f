@NullMarked
package dev.forecheck.app;

import org.jspecify.annotations.NullMarked;
