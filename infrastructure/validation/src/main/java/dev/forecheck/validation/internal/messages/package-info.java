/**
 * This package gives failed constraints their codes, parameters and localised messages.
 *
 * <p>It is not API, and changes without notice.
 */
@NullMarked
package dev.forecheck.validation.internal.messages;

import org.jspecify.annotations.NullMarked;
