/** The report for a terminal. */
@Internal
@NullMarked
package io.flowshop.report.text;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
