/** Changes a copy of a planner's workbook cell by cell, so that what is planned is always what the command line would read. */
@Internal
@NullMarked
package io.flowshop.tables.editing;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
