/** Collects what an import has done and found, and answers with it. */
@NullMarked
package dev.forecheck.platform.imports.internal.report;

import org.jspecify.annotations.NullMarked;
