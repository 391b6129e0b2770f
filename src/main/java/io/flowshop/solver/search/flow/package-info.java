/** Search over the job order of a plain flowshop, also one without waits or buffers. */
@Internal
@NullMarked
package io.flowshop.solver.search.flow;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
