/** Reads names, numbers and dates as people and spreadsheets write them, and refuses what could mean two things. */
@Internal
@NullMarked
package io.flowshop.tables.values;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
