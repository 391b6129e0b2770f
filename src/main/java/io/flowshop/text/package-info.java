/** Reads text as people save it, and turns times and what users wrote into something fit to show a person. */
@Internal
@NullMarked
package io.flowshop.text;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
