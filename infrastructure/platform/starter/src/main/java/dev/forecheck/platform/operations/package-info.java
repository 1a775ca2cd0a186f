@NullMarked
package dev.forecheck.platform.operations;

import org.jspecify.annotations.NullMarked;
