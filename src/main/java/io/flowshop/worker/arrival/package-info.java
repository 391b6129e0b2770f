/** A request record as its client sent it, and who that client is. */
@Internal
@NullMarked
package io.flowshop.worker.arrival;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
