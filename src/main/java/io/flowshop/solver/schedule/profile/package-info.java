/** The ways to keep count of a resource over time. */
@Internal
@NullMarked
package io.flowshop.solver.schedule.profile;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
