/** Just in time: work is put off for as long as that costs nothing more important. */
@Internal
@NullMarked
package io.flowshop.solver.search.late;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
