@NullMarked
package dev.forecheck.platform.access;

import org.jspecify.annotations.NullMarked;
