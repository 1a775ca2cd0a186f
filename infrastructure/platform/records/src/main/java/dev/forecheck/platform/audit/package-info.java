@NullMarked
package dev.forecheck.platform.audit;

import org.jspecify.annotations.NullMarked;
