/** This package stores and validates customers, and has the endpoints that block them and show what they owe. */
@NullMarked
package dev.forecheck.sales.customer;

import org.jspecify.annotations.NullMarked;
