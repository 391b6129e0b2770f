/** What search aims at: the score that the bounds allow, and the ranking as one smooth cost. */
@Internal
@NullMarked
package io.flowshop.solver.objective;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
