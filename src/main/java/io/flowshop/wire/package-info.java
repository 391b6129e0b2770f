/**
 * Bytes to the model and back. {@link io.flowshop.wire.Wire} serves records in any framing; {@link
 * io.flowshop.wire.Json} and {@link io.flowshop.wire.RequestStream} serve files. Nothing here knows Kafka.
 */
@Internal
@NullMarked
package io.flowshop.wire;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
