/** Lets administrators write rules as data. A context maps {@link dev.forecheck.platform.rules.StoredRule} to get them. */
@NullMarked
package dev.forecheck.platform.rules;

import org.jspecify.annotations.NullMarked;
