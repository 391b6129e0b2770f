/** The command line. {@link io.flowshop.cli.Main} lists the commands. */
@Internal
@NullMarked
package io.flowshop.cli;

import io.flowshop.Internal;
import org.jspecify.annotations.NullMarked;
