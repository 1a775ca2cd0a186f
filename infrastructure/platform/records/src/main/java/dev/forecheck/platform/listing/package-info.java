@NullMarked
package dev.forecheck.platform.listing;

import org.jspecify.annotations.NullMarked;
