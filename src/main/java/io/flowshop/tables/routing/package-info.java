/** Turns a routing table into a request. */
@Internal
@NullMarked
package io.flowshop.tables.routing;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
