@NullMarked
package dev.forecheck.platform.resource;

import org.jspecify.annotations.NullMarked;
