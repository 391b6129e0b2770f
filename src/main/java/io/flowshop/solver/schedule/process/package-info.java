/** Insertion in a process plant: longest waits, holds, portions, loads and tools. */
@Internal
@NullMarked
package io.flowshop.solver.schedule.process;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
