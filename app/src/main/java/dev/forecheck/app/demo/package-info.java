/** This package generates a made-up company and loads it when the service starts in demo mode. */
@NullMarked
package dev.forecheck.app.demo;

import org.jspecify.annotations.NullMarked;
