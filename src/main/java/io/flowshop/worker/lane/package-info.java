/**
 * The loop that answers each record of a topic exactly once. It knows Kafka, and nothing of scheduling.
 *
 * <p>One thread runs a {@link io.flowshop.worker.lane.Lane} and owns all of its state. It shares only tasks with the
 * pool, and a few volatile fields with the health routes and the meters.
 */
@Internal
@NullMarked
package io.flowshop.worker.lane;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
