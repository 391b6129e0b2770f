/** Turns times, and text that users wrote, into something fit to show a person. */
@Internal
@NullMarked
package io.flowshop.text;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
