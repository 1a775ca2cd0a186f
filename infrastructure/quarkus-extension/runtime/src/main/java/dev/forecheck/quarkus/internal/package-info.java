/** What the extension adds to the library in a running application. */
@NullMarked
package dev.forecheck.quarkus.internal;

import org.jspecify.annotations.NullMarked;
