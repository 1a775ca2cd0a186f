@NullMarked
package dev.forecheck.platform.findings;

import org.jspecify.annotations.NullMarked;
