/** A valid shop in the numbered form that rules, bounds and search work on. */
@Internal
@NullMarked
package io.flowshop.solver.instance;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
