/** Runs Hibernate Validator, the lookups and the validators over a list of inputs. Not API: it changes without notice. */
@NullMarked
package dev.forecheck.validation.internal.engine;

import org.jspecify.annotations.NullMarked;
