/** What every part that talks to Kafka shares: names of topics and headers, and the clients' settings. */
@Internal
@NullMarked
package io.flowshop.kafka;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
