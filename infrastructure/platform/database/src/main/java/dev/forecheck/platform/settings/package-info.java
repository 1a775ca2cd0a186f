@NullMarked
package dev.forecheck.platform.settings;

import org.jspecify.annotations.NullMarked;
