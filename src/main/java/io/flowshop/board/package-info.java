/** The planning board: a plan in force, a proposal beside it, the folder that keeps every accepted step, and the page. */
@Internal
@NullMarked
package io.flowshop.board;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
