/**
 * Lets administrators add validation rules at runtime, which are stored in the database. Every bounded context with
 * writable resources must extend {@link dev.forecheck.platform.rules.StoredRule} and
 * {@link dev.forecheck.platform.rules.RuleResource}, because each write loads the rules of its context.
 */
@NullMarked
package dev.forecheck.platform.rules;

import org.jspecify.annotations.NullMarked;
