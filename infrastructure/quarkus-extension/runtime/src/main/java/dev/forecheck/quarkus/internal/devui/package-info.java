/**
 * This package supplies the data and the actions of the extension's Dev UI card.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.quarkus.internal.devui;

import org.jspecify.annotations.NullMarked;
