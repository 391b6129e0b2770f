/** The use cases: plan, replan, check, show and advise. They take and give values, and know no file, terminal or broker. */
@Internal
@NullMarked
package io.flowshop.planning;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
