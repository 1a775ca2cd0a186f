/**
 * This package answers rules on entities through Hibernate, so that they need no lookup class.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.quarkus.internal.entities;

import org.jspecify.annotations.NullMarked;
