/** Beam search over the schedules that an order of jobs can be dispatched to. */
@Internal
@NullMarked
package io.flowshop.solver.search.orders.beam;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
