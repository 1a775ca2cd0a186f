/**
 * This package reports validation errors through SmallRye GraphQL, in an application that has it.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.quarkus.internal.graphql;

import org.jspecify.annotations.NullMarked;
