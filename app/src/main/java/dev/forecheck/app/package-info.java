/** This package connects the sales and HR contexts into one service, and prints its start-up message. */
@NullMarked
package dev.forecheck.app;

import org.jspecify.annotations.NullMarked;
