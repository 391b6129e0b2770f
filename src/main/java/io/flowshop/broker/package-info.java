/** Apache Kafka inside this process, for demonstrations, development and tests. */
@Internal
@NullMarked
package io.flowshop.broker;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
