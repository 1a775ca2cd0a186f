/** Tracks which tenant, meaning which company of the installation, a request or a job belongs to. */
@NullMarked
package dev.forecheck.platform.tenants;

import org.jspecify.annotations.NullMarked;
