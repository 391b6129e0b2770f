/** What reaches and leaves a search while it runs: the word to end, interim plans, and saves for the next worker. */
@Internal
@NullMarked
package io.flowshop.worker.search;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
