/**
 * The search engine behind {@code AUTO}.
 *
 * <p>A solution is a {@link io.flowshop.solver.search.Sequence}: an order of the open operations, with an option for
 * each. The {@link io.flowshop.solver.search.Decoder} turns it into times, and is the only part that knows the
 * constraints. Everything else chooses sequences.
 */
@Internal
@NullMarked
package io.flowshop.solver.search;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
