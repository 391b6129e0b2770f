/** Makes the next request from a request, its schedule and the time that has passed. */
@Internal
@NullMarked
package io.flowshop.replan;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
