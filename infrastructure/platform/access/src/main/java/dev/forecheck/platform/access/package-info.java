/**
 * Authenticates callers and decides what they may do. A bounded context uses
 * {@link dev.forecheck.platform.access.Caller}, and the other types protect the routes and manage API keys.
 */
@NullMarked
package dev.forecheck.platform.access;

import org.jspecify.annotations.NullMarked;
