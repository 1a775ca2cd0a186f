/** The extension's build steps. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.quarkus.deployment;

import org.jspecify.annotations.NullMarked;
