/** Which methods search a problem, in what form they see it, and for how long. */
@Internal
@NullMarked
package io.flowshop.solver.portfolio;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
