/** Searches, reads and tags audit entries, for the audit route and for the features that build on the trail. */
@NullMarked
package dev.forecheck.platform.audit.internal;

import org.jspecify.annotations.NullMarked;
