/** What a planner is shown of a result, whatever it is drawn on. */
@Internal
@NullMarked
package io.flowshop.report;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
