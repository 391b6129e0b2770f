/** A population of justified activity lists, for shops in which resources decide. */
@Internal
@NullMarked
package io.flowshop.solver.search.evolution;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
