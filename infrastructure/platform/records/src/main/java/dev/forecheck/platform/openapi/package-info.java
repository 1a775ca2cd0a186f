@NullMarked
package dev.forecheck.platform.openapi;

import org.jspecify.annotations.NullMarked;
