/** A problem without some of its features, for the methods that cannot take them, and the way back from its schedule. */
@Internal
@NullMarked
package io.flowshop.solver.relax;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
