/** Reports refusals through SmallRye GraphQL, in an application that has it. */
@NullMarked
package dev.forecheck.quarkus.internal.graphql;

import org.jspecify.annotations.NullMarked;
