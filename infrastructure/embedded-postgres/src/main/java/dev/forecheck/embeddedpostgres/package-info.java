@NullMarked
package dev.forecheck.embeddedpostgres;

import org.jspecify.annotations.NullMarked;
