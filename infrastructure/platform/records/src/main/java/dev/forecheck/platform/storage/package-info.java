@NullMarked
package dev.forecheck.platform.storage;

import org.jspecify.annotations.NullMarked;
