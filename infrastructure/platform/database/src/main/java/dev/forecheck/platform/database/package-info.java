@NullMarked
package dev.forecheck.platform.database;

import org.jspecify.annotations.NullMarked;
