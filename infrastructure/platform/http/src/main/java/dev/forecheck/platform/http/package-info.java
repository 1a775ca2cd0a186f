/** Reads HTTP requests within limits of time and memory, and gives every error response the same format. */
@NullMarked
package dev.forecheck.platform.http;

import org.jspecify.annotations.NullMarked;
