/** Collects the counts, errors and warnings of an import, and sends them to the client. */
@NullMarked
package dev.forecheck.platform.imports.internal.report;

import org.jspecify.annotations.NullMarked;
