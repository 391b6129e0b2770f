/** Large neighbourhood search: ruin and recreate, on a schedule that keeps its gaps. */
@Internal
@NullMarked
package io.flowshop.solver.search.lns;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
