/** The report for a browser: one page that fetches nothing. Its styles and scripts are this package's resources. */
@Internal
@NullMarked
package io.flowshop.report.html;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
