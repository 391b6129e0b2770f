/** Avro binary and JSON behind one way to read and one way to write, so that each message is described once. */
@Internal
@NullMarked
package io.flowshop.wire.codec;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
