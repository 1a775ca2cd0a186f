@NullMarked
package dev.forecheck.validation;

import org.jspecify.annotations.NullMarked;
