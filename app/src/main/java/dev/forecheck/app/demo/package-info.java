@NullMarked
package dev.forecheck.app.demo;

import org.jspecify.annotations.NullMarked;
