/** Accepts the tokens of an OpenID Connect provider, and signs the console in there. */
@NullMarked
package dev.forecheck.platform.access.internal.oidc;

import org.jspecify.annotations.NullMarked;
