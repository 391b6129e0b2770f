/** Proofs that no schedule can beat a figure. Each one leaves constraints out, which keeps it valid. */
@Internal
@NullMarked
package io.flowshop.solver.bounds;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
