/** Dead letters: how they are written, listed and sent again. */
@Internal
@NullMarked
package io.flowshop.deadletters;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
