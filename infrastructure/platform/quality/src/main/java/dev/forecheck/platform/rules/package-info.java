@NullMarked
package dev.forecheck.platform.rules;

import org.jspecify.annotations.NullMarked;
