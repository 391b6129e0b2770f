/**
 * The shop, the request to schedule it, and the result, as immutable data that mirrors the Avro contract.
 *
 * <p>Constructors accept any values, so that validation can report every mistake in a request at once. Times are whole
 * numbers from 0, and intervals are half-open.
 *
 * <p>A record is copied only by its {@code with} methods, which carry over every other field.
 */
@NullMarked
package io.flowshop.model;

import org.jspecify.annotations.NullMarked;
