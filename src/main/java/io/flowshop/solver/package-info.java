/** Schedules a shop in this process. {@link io.flowshop.solver.Solver} is the one entry point. */
@NullMarked
package io.flowshop.solver;

import org.jspecify.annotations.NullMarked;
