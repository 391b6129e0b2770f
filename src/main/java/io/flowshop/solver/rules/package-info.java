/**
 * The eight rules of Ewa Figielska, "Algorithms Using List Scheduling and Greedy Strategies for Scheduling in the
 * Flowshop with Resource Constraints". A dagger (†) marks a choice of ours where the paper is silent.
 */
@Internal
@NullMarked
package io.flowshop.solver.rules;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
