/** The service: two lanes that answer requests, with the topics, health routes and meters around them. */
@Internal
@NullMarked
package io.flowshop.worker;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
