/**
 * This package holds the extension's build steps, which register its beans and check the application's rules.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.quarkus.deployment;

import org.jspecify.annotations.NullMarked;
