/** Accepts the tokens of an OpenID Connect provider, and signs the users of the web console in at that provider. */
@NullMarked
package dev.forecheck.platform.access.internal.oidc;

import org.jspecify.annotations.NullMarked;
