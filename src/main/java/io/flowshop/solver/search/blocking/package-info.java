/** Search for the makespan of a job shop without buffers, by inserting whole jobs. */
@Internal
@NullMarked
package io.flowshop.solver.search.blocking;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
