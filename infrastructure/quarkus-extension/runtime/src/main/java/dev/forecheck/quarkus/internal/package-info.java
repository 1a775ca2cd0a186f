/**
 * This package and those below it hold what the Quarkus extension adds to the library in a running application.
 *
 * <p>They are not API, and change without notice.
 */
@NullMarked
package dev.forecheck.quarkus.internal;

import org.jspecify.annotations.NullMarked;
