@NullMarked
package dev.forecheck.platform.http;

import org.jspecify.annotations.NullMarked;
