/** The dispatch list: a schedule as a table for the shop floor, and back again after a planner's edits. */
@Internal
@NullMarked
package io.flowshop.tables.dispatch;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
