/** Generated shops, and the rerun of the paper's experiments. */
@Internal
@NullMarked
package io.flowshop.experiment;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
