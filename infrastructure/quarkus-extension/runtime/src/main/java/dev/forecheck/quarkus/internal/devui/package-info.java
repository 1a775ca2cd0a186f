/** What the Dev UI's card shows and does. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.quarkus.internal.devui;

import org.jspecify.annotations.NullMarked;
