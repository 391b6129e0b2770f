/** Sends requests to Flowshop's workers through Kafka. Start at {@link io.flowshop.client.FlowshopClient}. */
@NullMarked
package io.flowshop.client;

import org.jspecify.annotations.NullMarked;
