/** Judges requests before they are solved and schedules afterwards. It shares no code with the solver. */
@Internal
@NullMarked
package io.flowshop.model.check;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
